appId: app.roundel.workbench
productName: Roundel
artifactName: roundel-${version}-${os}-${arch}.${ext}
directories:
  buildResources: resources/icons
  output: dist
publish: null

# Every library is bundled into out/, but for SQLite's binding, which comes prebuilt for each system.
npmRebuild: false
files:
  - out/{main,preload,renderer}/**
  - '!out/main/web.cjs'
  - from: node_modules/better-sqlite3
    to: node_modules/better-sqlite3
    filter: [package.json, LICENSE, lib/**, 'prebuilds/${platform}-${arch}.node']
asarUnpack: ['**/*.node']
extraResources:
  - from: .
    to: manual
    filter: [README.md, docs/**, resources/examples/**]
extraMetadata:
  # A deb cannot be built without a home page.
  homepage: file:///opt/Roundel/resources/manual/README.md
  desktopName: roundel.desktop

fileAssociations:
  - ext: roundel
    name: Roundel project
    description: Roundel project
    mimeType: application/x-roundel-project
    role: Editor

linux:
  target: [AppImage, deb, tar.gz]
  # `roundel` is the command line.
  executableName: roundel-desktop
  syncDesktopName: true
  icon: resources/icons
  category: Science
  maintainer: Roundel
win:
  target: nsis
  icon: resources/icons/256x256.png
nsis:
  oneClick: false
  # Windows registers a file type only for an installation for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true
mac:
  target: dmg
  icon: resources/icons/1024x1024.png
  category: public.app-category.developer-tools

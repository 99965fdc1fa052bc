/** The library's schema version is the number of these that it has had. Add to the end; never edit one. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE projects (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    author TEXT NOT NULL,
    notes TEXT NOT NULL,
    target TEXT NOT NULL,
    removedAt TEXT
  ) STRICT;

  CREATE TABLE designs (
    id TEXT PRIMARY KEY,
    projectId TEXT NOT NULL REFERENCES projects ON DELETE CASCADE,
    file TEXT NOT NULL,
    model TEXT NOT NULL,
    notes TEXT NOT NULL,
    removedAt TEXT
  ) STRICT;
  CREATE INDEX designsByProject ON designs (projectId);

  CREATE TABLE revisions (
    id TEXT PRIMARY KEY,
    designId TEXT NOT NULL REFERENCES designs ON DELETE CASCADE,
    name TEXT NOT NULL,
    createdAt TEXT NOT NULL,
    file TEXT NOT NULL,
    origin TEXT,
    removedAt TEXT
  ) STRICT;
  CREATE INDEX revisionsByDesign ON revisions (designId);

  CREATE TABLE studies (
    designId TEXT NOT NULL REFERENCES designs ON DELETE CASCADE,
    kind TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    data TEXT,
    PRIMARY KEY (designId, kind)
  ) STRICT;

  CREATE TABLE measurements (
    id TEXT PRIMARY KEY,
    projectId TEXT NOT NULL REFERENCES projects ON DELETE CASCADE,
    designId TEXT REFERENCES designs ON DELETE SET NULL,
    revisionId TEXT REFERENCES revisions ON DELETE SET NULL,
    fileName TEXT NOT NULL,
    hash TEXT NOT NULL,
    importedAt TEXT NOT NULL,
    options TEXT NOT NULL,
    conditions TEXT NOT NULL,
    removedAt TEXT
  ) STRICT;
  CREATE INDEX measurementsByProject ON measurements (projectId, hash);

  -- Apart from its measurement, so that editing a note does not rewrite megabytes.
  CREATE TABLE measurementContents (
    id TEXT PRIMARY KEY REFERENCES measurements ON DELETE CASCADE,
    data TEXT NOT NULL,
    original BLOB NOT NULL
  ) STRICT;

  CREATE TABLE materials (name TEXT PRIMARY KEY, material TEXT NOT NULL) STRICT;
  CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
  `,
];

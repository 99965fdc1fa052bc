/** What the native menu and the keyboard can ask of the window. A key goes with Ctrl, or ⌘ on macOS. */
export const COMMANDS = {
  newProject: { label: 'New Project', key: 'Shift+N' },
  newDesign: { label: 'New Design…', key: 'N' },
  duplicateDesign: { label: 'Duplicate Design', key: 'D' },
  saveRevision: { label: 'Save Revision…', key: 'S' },
  importFile: { label: 'Import Project or Design…', key: 'O' },
  importMeasurements: { label: 'Import Measurements…', key: 'I' },
  exportProject: { label: 'Export Project…', key: 'Shift+E' },
  exportDesign: { label: 'Export Design as JSON…', key: null },
  exportSheet: { label: 'Design Sheet and Artwork…', key: 'E' },
  undo: { label: 'Undo', key: 'Z' },
  redo: { label: 'Redo', key: 'Shift+Z' },
  search: { label: 'Search Projects', key: 'F' },
  nextView: { label: 'Next View', key: ']' },
  previousView: { label: 'Previous View', key: '[' },
  toggleUnits: { label: 'Millimetres or Mils', key: 'U' },
  toggleTheme: { label: 'Light or Dark Theme', key: 'Shift+L' },
  showExamples: { label: 'Examples…', key: null },
  showShortcuts: { label: 'Keyboard Shortcuts', key: '/' },
} as const;

export type Command = keyof typeof COMMANDS;

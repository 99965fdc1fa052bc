export type DialogName = 'newDesign' | 'examples' | 'shortcuts' | 'project';

export interface NameRequest {
  readonly title: string;
  readonly action: string;
  readonly name: string;
  readonly accept: (name: string) => unknown;
}

/** Which of the window's own dialogs is open. */
class Dialogs {
  open = $state<DialogName>();
  naming = $state.raw<NameRequest>();

  askName(request: NameRequest): void {
    this.naming = request;
  }
}

export const dialogs = new Dialogs();

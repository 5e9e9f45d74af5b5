/** Calls `take` with the first file that is dropped anywhere on the page, and with all of them. */
export function onFileDrop(take: (file: File, all: File[]) => void): void {
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    take(file, [...event.dataTransfer!.files]);
  });
}

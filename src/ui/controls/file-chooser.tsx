import type { Ref } from 'react';

interface FileChooserProps {
  ref: Ref<HTMLInputElement>;
  onChoose: (file: File) => Promise<void>;
}

/** The browser's dialog for opening a file. It shows nothing: a button calls `click` on its `ref`. */
export function FileChooser({ ref, onChoose }: FileChooserProps) {
  return (
    <input
      ref={ref}
      type="file"
      hidden
      onChange={({ target }) => {
        const file = target.files?.[0];
        if (file) void onChoose(file);
        // Otherwise the same file could not be opened again once it is mended.
        target.value = '';
      }}
    />
  );
}

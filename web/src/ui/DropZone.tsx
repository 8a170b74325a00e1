import { FileUp } from 'lucide-react';
import { useState } from 'react';
import { classes } from '../lib/format';

export function DropZone({ title, hint, onFiles }: { title: string; hint: string; onFiles: (files: File[]) => void }) {
  const [isOver, setOver] = useState(false);
  const take = (files: FileList | null) => {
    setOver(false);
    if (files?.length) onFiles([...files]);
  };
  return (
    <label
      className={classes('drop', isOver && 'over')}
      onDragOver={() => setOver(true)}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => take(event.dataTransfer.files)}
    >
      <FileUp size={26} strokeWidth={1.6} aria-hidden />
      <span>
        <b>{title}</b>
        <small>{hint}</small>
      </span>
      <input
        type="file"
        multiple
        className="unseen"
        onChange={({ target }) => {
          take(target.files);
          target.value = '';
        }}
      />
    </label>
  );
}

import { create } from 'zustand';
import { Button } from '../ui/button.tsx';

const useNotice = create<{ text?: string }>(() => ({}));

/** Tells the user of something that went wrong outside any one control, such as a damaged link. */
export const notify = (text: string | undefined): void => useNotice.setState({ text });

export function Notice() {
  const { text } = useNotice();
  if (!text) return null;
  return (
    <div className="notice" role="alert">
      <p>{text}</p>
      <Button icon="close" label="Dismiss" look="quiet" small onClick={() => notify(undefined)} />
    </div>
  );
}

import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";

interface Props<Key extends string> {
  label: string;
  tabs: Record<Key, string>;
  selected: Key;
  onSelect: (key: Key) => void;
  children: ComponentChildren;
}

export function Tabs<Key extends string>(props: Props<Key>): JSX.Element {
  const { label, tabs, selected, onSelect, children } = props;
  const id = useId();
  const keys = Object.keys(tabs) as Key[];

  function move(event: KeyboardEvent): void {
    const at = keys.indexOf(selected);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    const key = to === undefined ? undefined : keys.at(to % keys.length);
    // With Alt, an arrow is the browser's Back.
    if (key === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    onSelect(key);
    document.getElementById(`${id}-${key}`)?.focus();
  }

  return (
    <>
      <div role="tablist" aria-label={label} onKeyDown={move}>
        {keys.map((key) => (
          <button
            key={key}
            id={`${id}-${key}`}
            role="tab"
            aria-selected={key === selected}
            aria-controls={id}
            tabIndex={key === selected ? 0 : -1}
            onClick={() => onSelect(key)}
          >
            {tabs[key]}
          </button>
        ))}
      </div>
      <div id={id} role="tabpanel" aria-labelledby={`${id}-${selected}`}>
        {children}
      </div>
    </>
  );
}

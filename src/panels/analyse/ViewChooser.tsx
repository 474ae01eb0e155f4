import { createElement, type ComponentType, type ReactElement } from 'react';

/** Views by their names, under the questions that they answer. */
export type Questions = Record<string, Record<string, ComponentType>>;

interface ViewChooserProps {
  readonly questions: Questions;
  /** Without one, the first is shown. */
  readonly name: string | undefined;
  readonly onChange: (name: string) => void;
}

export function ViewChooser({ questions, name, onChange }: ViewChooserProps): ReactElement {
  const views = Object.values(questions).flatMap((own) => Object.entries(own));
  const [shown, View] = views.find(([each]) => each === name) ?? views[0];
  return (
    <>
      <div className="sticky top-0 z-20 border-b bg-surface px-4 py-2.5">
        <select
          aria-label="View"
          value={shown}
          onChange={({ target }) => onChange(target.value)}
          className="h-9 w-full rounded-md border bg-surface px-2 font-semibold"
        >
          {Object.entries(questions).map(([question, own]) => (
            <optgroup key={question} label={question}>
              {Object.keys(own).map((view) => (
                <option key={view}>{view}</option>
              ))}
            </optgroup>
          ))}
        </select>
      </div>
      {createElement(View)}
    </>
  );
}

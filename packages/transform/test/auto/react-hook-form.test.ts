import { click, loadAuto, log, mount, story } from './support.ts';
import { formatSnapshot } from 'debuggable';
import { restoreTo, returnToPresent } from 'debuggable/internal/inspect';
import { load, prepareForm } from 'debuggable/internal/libraries/react-hook-form';
import { transform } from 'debuggable/transform';
import { act } from 'react';
import { expect, test, vi } from 'vitest';
import { load as loadMarked } from '../support/compile.ts';
import { expectSameBothWays, ownersNamed, pause, sourceOf, withoutRenders } from './both-ways.ts';

globalThis.HTMLElement = window.HTMLElement;

const field = (label) => document.querySelector<HTMLInputElement>(`[aria-label="${label}"]`);
const told = () => story(withoutRenders());

function type(label, text) {
  return act(async () => {
    Object.getOwnPropertyDescriptor(window.HTMLInputElement.prototype, 'value').set.call(field(label), text);
    field(label).dispatchEvent(new window.Event('input', { bubbles: true }));
  });
}

const SIGN_UP = `
import { Controller, useFieldArray, useForm } from 'react-hook-form';
/** @IgnoreDebuggable */
export const seen = [];
const saved = { count: 0 };
export function App() {
  const form = useForm({ defaultValues: { name: '', town: '', pin: '4711', pets: [] } });
  const { register, control, handleSubmit, reset, formState: { errors, isSubmitting } } = form;
  const pets = useFieldArray({ control, name: 'pets' });
  seen.push(['render', errors.name?.message, isSubmitting, { ...control._proxyFormState }, control._subjects.state.observers.length,
    register === control.register, register('name', rules).onChange === register('name', rules).onBlur]);
  async function save(values) {
    seen.push(['save', values]);
    await null;
    saved.count++;
  }
  return (
    <form onSubmit={handleSubmit(save)}>
      <input aria-label="Name" {...register('name', rules)} />
      <input aria-label="Pin" type="password" {...register('pin')} />
      <Controller control={control} name="town" render={({ field }) => (seen.push('town'), <input aria-label="Town" {...field} />)} />
      {pets.fields.map(({ id }, index) => <input key={id} aria-label="Pet" {...register('pets.' + index + '.name')} />)}
      <button type="button" onClick={() => pets.append({ name: 'Rex' })}>Add</button>
      <button type="button" onClick={() => reset()}>Clear</button>
      <button>Save</button>
    </form>
  );
}
const rules = { validate: (name) => (seen.push(['validate', name]), name !== '' || 'Enter a name') };
`;

async function mountSignUp() {
  const module = await loadAuto(SIGN_UP);
  const root = await mount(module.App);
  expect(told()).not.toContainEqual(expect.stringContaining('[App]'));
  log.clear();
  return { ...module, root };
}

test('typing leads back to its input, through register, Controller and a field array', async () => {
  await mountSignUp();
  await type('Name', 'Ada');
  await type('Town', 'Ely');
  await click('Add');
  await type('Pet', 'Max');
  expect(told()).toMatchInlineSnapshot(`
    [
      "input(textbox "Name") [page]",
      "  values.name: Ada [App]",
      "input(textbox "Town") [page]",
      "  values.town: Ely [App]",
      "click(button "Add") [page]",
      "  values.pets.0: ∅ → { name: "Rex" } [App]",
      "input(textbox "Pet") [page]",
      "  values.pets.0.name: Rex → Max [App]",
    ]
  `);
});

test('a failed validation, the handler and the end of submitting lead back to the submit', async () => {
  await mountSignUp();
  await click('Save');
  await type('Name', 'Ada');
  await click('Save');
  await click('Clear');
  expect(told()).toMatchInlineSnapshot(`
    [
      "submit(form, button "Save") [page]",
      "  submit() [App]",
      "    isSubmitting: true [App]",
      "    errors.0: ∅ → { field: "name", type: "validate", message: "Enter a name" } [App]",
      "    isSubmitting: false [App]",
      "input(textbox "Name") [page]",
      "  values.name: Ada [App]",
      "  errors.0: { field: "name", type: "validate", message: "Enter a name" } → ∅ [App]",
      "submit(form, button "Save") [page]",
      "  submit() [App]",
      "    isSubmitting: true [App]",
      "    save({ name: "Ada", town: "", pin: [redacted], pets: [] }, SyntheticEvent(submit)) [App]",
      "      saved.count: 0 → 1 [saved]",
      "    isSubmitting: false [App]",
      "click(button "Clear") [page]",
      "  reset() [App]",
      "    values.name:  [App]",
    ]
  `);
});

test('a slow validation leads back to the typing that started it, and not to later typing', async () => {
  const { App, answers } = await loadAuto(`
    import { useForm } from 'react-hook-form';
    export const answers = Object.create(null);
    export function App() {
      const login = useForm({ mode: 'onChange', defaultValues: { name: '', town: '' } });
      return <>
        <input aria-label="Name" {...login.register('name', { validate: () => new Promise((resolve) => { answers.name = resolve; }) })} />
        <input aria-label="Town" {...login.register('town')} />
      </>;
    }`);
  await mount(App);
  await type('Name', 'Ada');
  await type('Town', 'Ely');
  await pause();
  await act(async () => answers.name('Taken'));
  const errors = log.entries.find(({ name }) => name === 'errors');
  expect(errors.owner.name).toBe('login');
  expect(log.entries.find(({ sequence }) => sequence === errors.parent).message).toBe(
    'input(textbox "Name")',
  );
});

test('a resolver and a handler that wait keep their causes', async () => {
  const { App } = await loadAuto(`
    import { useForm } from 'react-hook-form';
    /** @IgnoreDebuggable */
    const later = (value) => new Promise((resolve) => setTimeout(resolve, 0, value));
    const resolver = (values) => later(values.age ? { values, errors: {} } : { values: {}, errors: { age: { type: 'min' } } });
    export function App() {
      const { register, handleSubmit, trigger } = useForm({ resolver, defaultValues: { age: '' } });
      return <form onSubmit={handleSubmit(later)}>
        <input aria-label="Age" {...register('age')} />
        <button type="button" onClick={() => void trigger()}>Check</button>
        <button>Save</button>
      </form>;
    }`);
  await mount(App);
  await click('Check');
  while (!told().join().includes('errors')) await pause();
  await type('Age', '7');
  await click('Save');
  while (!told().join().includes('isSubmitting: false')) await pause();
  expect(told()).toMatchInlineSnapshot(`
    [
      "click(button "Check") [page]",
      "  errors.0: ∅ → { field: "age", type: "min" } [App]",
      "input(textbox "Age") [page]",
      "  values.age: 7 [App]",
      "submit(form, button "Save") [page]",
      "  submit() [App]",
      "    isSubmitting: true [App]",
      "    errors.0: { field: "age", type: "min" } → ∅ [App]",
      "    isSubmitting: false [App]",
    ]
  `);
});

test('a password input is hidden whatever its name, from its default on', async () => {
  await mountSignUp();
  expect(formatSnapshot(sourceOf('App', 'values.pin').read())).not.toContain('4711');
  await type('Pin', '905');
  await type('Name', 'Ada');
  await click('Save');
  expect(told().join()).toContain('values.pin');
  expect(told().join()).not.toMatch(/905|4711/);
});

test('so is a short default of a Controller, of a state, and of a field that appears later', async () => {
  const { App, steps } = await loadAuto(`
    import { useState } from 'react';
    import { Controller, useForm } from 'react-hook-form';
    /** @IgnoreDebuggable */
    export const steps = {};
    export function App() {
      const { control } = useForm({ defaultValues: { gate: '613' } });
      const [door, setDoor] = useState({ code: '724' });
      const [safe] = useState('835');
      const [isShown, setShown] = useState(false);
      Object.assign(steps, { later: () => setShown(true), clear: () => setDoor({ code: '' }) });
      return <>
        <Controller control={control} name="gate" render={({ field }) => <input type="password" {...field} />} />
        <input type="password" value={door.code} readOnly />
        {isShown && <input type="password" value={safe} readOnly />}
      </>;
    }`);
  await mount(App);
  await act(async () => steps.later());
  const shown = () =>
    ownersNamed('App').flatMap((it) =>
      it.sources().map((source) => `${source.name}: ${formatSnapshot(source.read())}`),
    );
  expect(shown()).toEqual(
    expect.arrayContaining(['values.gate: [redacted]', 'door: { code: [redacted] }', 'safe: [redacted]']),
  );
  await act(async () => steps.clear());
  expect(told().join()).toContain('door.code: [redacted] → ');
});

test.each([true, false])('renders, subscriptions and validations are the same (StrictMode: %s)', (strict) =>
  expectSameBothWays(
    SIGN_UP,
    async () => {
      await click('Save');
      await type('Name', 'Ada');
      await type('Town', 'Ely');
      await click('Add');
      await click('Save');
      await click('Clear');
    },
    { strict },
  ),
);

test('a handler that throws rejects the submit, as it does without the tool', () =>
  expectSameBothWays(
    `import { useForm } from 'react-hook-form';
    export const seen = [];
    export function App() {
      const submit = useForm().handleSubmit(() => { throw new Error('offline'); });
      return <button onClick={() => submit().catch(({ message }) => seen.push(message))}>Save</button>;
    }`,
    () => click('Save'),
  ));

test('time travel and edits set values without validating, and name the errors as not restored', async () => {
  const { seen } = await mountSignUp();
  await type('Town', 'Ely');
  const { sequence } = log.entries.at(-1);
  await click('Save');
  await type('Town', 'Rye');
  await click('Add');
  const validations = () => seen.filter(([what]) => what === 'validate').length;
  const before = validations();
  let report;
  await act(async () => void (report = restoreTo(sequence, log.entries)));
  expect([field('Town').value, field('Pet')]).toEqual(['Ely', null]);
  expect(JSON.stringify(report.skipped)).toContain('errors');
  await act(async () => void returnToPresent());
  expect([field('Town').value, field('Pet').value]).toEqual(['Rye', 'Rex']);
  await act(async () => sourceOf('App', 'values.name').write([], 'Bo'));
  expect(field('Name').value).toBe('Bo');
  expect(sourceOf('App', 'errors').writable).toBe(false);
  expect(validations()).toBe(before);
});

test('a form has one owner while it is mounted, and none afterwards', async () => {
  const { root } = await mountSignUp();
  const forms = () =>
    ownersNamed('App').filter((owner) => owner.sources().some(({ name }) => name === 'errors'));
  expect(forms()).toHaveLength(1);
  act(() => root.unmount());
  expect(forms()).toEqual([]);
});

test.each([
  [
    'the component',
    '/** @Debuggable */',
    '',
    'const { register } = useForm(options);',
    'values.name: Ada [App]',
  ],
  [
    'a destructuring',
    '',
    '/** @Debuggable */',
    'const { register } = useForm(options);',
    'values.name: Ada [App]',
  ],
  [
    'a variable',
    '',
    '/** @Debuggable */',
    'const form = useOwnForm(); const { register } = form;',
    'form.values.name: Ada [App]',
  ],
  ['nothing', '', '', 'const { register } = useForm(options);', undefined],
])('a marker on %s decides what is logged', async (_, outer, inner, declaration, line) => {
  const source = `
    import { useForm } from 'react-hook-form';
    const options = { defaultValues: { name: '' } };
    const useOwnForm = () => useForm(options);
    ${outer}
    export function App() {
      ${inner}
      ${declaration}
      return <input aria-label="Name" {...register('name')} />;
    }`;
  expect(transform(source, import.meta.filename + 'x')?.diagnostics ?? []).toEqual([]);
  await mount((await loadMarked(source)).App);
  log.clear();
  await type('Name', 'Ada');
  expect(story(log.entries.filter(({ kind }) => kind === 'state'))).toEqual(line ? [line] : []);
});

test('a form from createFormControl is named by its variable, and logged once', async () => {
  const { App } = await loadAuto(`
    import { createFormControl, useForm } from 'react-hook-form';
    const address = createFormControl({ defaultValues: { town: '' } });
    export function App() {
      return <input aria-label="Town" {...useForm({ formControl: address.formControl }).register('town')} />;
    }`);
  await mount(App);
  await type('Town', 'Ely');
  expect(told()).toEqual(['input(textbox "Town") [page]', '  values.town: Ely [address]']);
});

test('an unknown version and unknown insides get one notice each', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  load('7.0.0');
  for (let count = 0; count < 2; count++) {
    load('8.0.0');
    prepareForm(undefined, { control: {}, setValue() {}, handleSubmit() {} });
  }
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining('version 8.0.0'),
    expect.stringContaining('inside'),
  ]);
  warn.mockRestore();
});

test('a production build has none of it', () => {
  expect(transform(SIGN_UP, import.meta.filename + 'x', { auto: true, enabled: false }).code).not.toMatch(
    /debuggable/,
  );
});

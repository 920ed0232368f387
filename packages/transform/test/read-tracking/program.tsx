import { QueryClient, QueryClientProvider, notifyManager, useQuery } from '@tanstack/react-query';
import { autorun, configure, makeObservable, observable } from 'mobx';
import { act, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';
import { proxy, useSnapshot } from 'valtio';
import { effect as vueEffect, reactive, stop } from 'vue';

configure({ enforceActions: 'never' });
notifyManager.setScheduler(queueMicrotask);

/** @Debuggable */
function logged(value) {
  return value;
}

/** @Debuggable({ isSingleton: true }) */
class Model {
  title = 'a';
  draft = { text: 'a' };
  items = [1];
  kept = undefined;
  keep(value) {
    this.kept = value;
  }
  set(text) {
    this.draft.text = text;
  }
  add(item) {
    this.items.push(item);
  }
}

const plainState = () => ({
  title: 'a',
  draft: { text: 'a' },
  items: [1],
  byId: new Map([[1, { on: true }]]),
});
const holder = new Model();

const READS = [
  (state) => state.title,
  (state) => state.draft.text,
  (state) => state.items.length,
  (state) => void logged(state),
  (state) => void logged(state.draft),
  (state) => void logged({ inside: state.items }),
  (state) => void logged(state.byId),
  (state) => holder.keep(state.draft),
  (state) => holder.keep(state),
];

const WRITES = [
  (state, n) => (state.title = `t${n}`),
  (state, n) => (state.set ? state.set(`d${n}`) : (state.draft.text = `d${n}`)),
  (state, n) => (state.add ? state.add(n) : state.items.push(n)),
  (state, n) => (state.draft[`key${n}`] = n),
  (state, n) => (state[`key${n}`] = n),
  (state, n) => (state.draft = { text: `r${n}` }),
  (state, n) => state.byId?.set(n, { on: false }),
];

const pick = (list, index) => list[index % list.length];

async function inReact(element, writes, write) {
  const root = createRoot(document.createElement('div'));
  await act(async () => root.render(element));
  for (const [n, index] of writes.entries()) await act(async () => void (await write(index, n + 2)));
  await act(async () => root.unmount());
}

function inValtio(create) {
  return ({ reads, writes }, report) => {
    const state = proxy(create());
    function View() {
      const snap = useSnapshot(state);
      const { draft } = snap;
      report('render', ...reads.map((index) => pick(READS, index)(snap)));
      useEffect(() => void report('effect', typeof logged(draft)), [draft]);
      return null;
    }
    return inReact(<View />, writes, (index, n) => pick(WRITES, index)(state, n));
  };
}

function inReaction(create, react) {
  return ({ reads, writes }, report) => {
    const state = create();
    const end = react(() => report('run', ...reads.map((index) => pick(READS, index)(state))));
    writes.forEach((index, n) => pick(WRITES, index)(state, n + 2));
    end();
  };
}

function inVue(run) {
  const runner = vueEffect(run);
  return () => stop(runner);
}

class ObservableModel extends Model {
  constructor() {
    super();
    makeObservable(this, { title: observable, draft: observable, items: observable });
  }
}

function annotatedObject() {
  /** @Debuggable */
  const state = plainState();
  return state;
}

export const SCENES = {
  valtio: inValtio(plainState),
  'valtio around an annotated instance': inValtio(() => new Model()),
  vue: inReaction(() => reactive(plainState()), inVue),
  'vue around an annotated instance': inReaction(() => reactive(new Model()), inVue),
  mobx: inReaction(() => observable(plainState()), autorun),
  'mobx around an annotated object': inReaction(() => observable(annotatedObject()), autorun),
  'mobx in a subclass with no marker': inReaction(() => new ObservableModel(), autorun),

  'tanstack query'({ reads, writes }, report) {
    const client = new QueryClient({
      defaultOptions: { queries: { gcTime: Infinity, staleTime: Infinity } },
    });
    const queryReads = [
      (it) => it.data,
      (it) => it.isFetching,
      (it) => void logged(it),
      (it) => holder.keep(it),
      (it) => void logged([it]),
    ];
    function View() {
      const result = useQuery({ queryKey: ['plants'], queryFn: async () => report('fetch'), initialData: 0 });
      report('render', ...reads.map((index) => pick(queryReads, index)(result)));
      return null;
    }
    const page = (
      <QueryClientProvider client={client}>
        <View />
      </QueryClientProvider>
    );
    return inReact(page, writes, (index, n) =>
      index % 2 ? client.setQueryData(['plants'], n) : client.invalidateQueries(),
    );
  },

  'react-hook-form'({ reads, writes }, report) {
    const formReads = [
      (it) => it.formState.isDirty,
      (it) => it.watch('town'),
      (it) => void logged(it),
      (it) => void logged(it.formState),
      (it) => holder.keep(it.formState),
    ];
    const formWrites = [
      (it, n) => it.setValue('town', `t${n}`, { shouldDirty: true }),
      (it) => it.setError('town', { type: 'taken' }),
      (it) => it.reset(),
      (it) => it.trigger(),
    ];
    const forms = [];
    function View() {
      const form = useForm({ defaultValues: { town: '' } });
      useEffect(() => void forms.push(form), [form]);
      report('render', ...reads.map((index) => pick(formReads, index)(form)));
      return <input {...form.register('town', { required: true })} />;
    }
    return inReact(<View />, writes, (index, n) => pick(formWrites, index)(forms[0], n));
  },
};

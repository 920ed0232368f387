// Subscriptions of the benchmark's own, which note each real change in `window.truth`. This file is not instrumented.
import { useQueryClient } from '@tanstack/react-query';
import { useNotificationContext, useStoreContext } from 'ra-core';
import { useEffect } from 'react';
import { useFormContext } from 'react-hook-form';
import { useLocation } from 'react-router-dom';

const latest = new WeakMap();

/** Notes the value of one part of `holder`, if it is not what it was. */
function note(holder, what, value, initial) {
  const parts = latest.get(holder) ?? new Map();
  const text = JSON.stringify(value);
  if (text !== (parts.get(what) ?? JSON.stringify(initial))) window.truth?.push(`${what} ${text}`);
  latest.set(holder, parts.set(what, text));
}

function watchCaches(client) {
  const noteQuery = (query) => {
    const { status, fetchStatus, data } = query.state;
    note(query, 'query', [status, fetchStatus === 'fetching', data], ['pending', false, undefined]);
  };
  client.getQueryCache().getAll().forEach(noteQuery);
  const stops = [
    client.getQueryCache().subscribe(({ query }) => noteQuery(query)),
    client
      .getMutationCache()
      .subscribe(({ mutation }) => mutation && note(mutation, 'mutation', mutation.state.status, 'idle')),
  ];
  return () => stops.forEach((stop) => stop());
}

function Page() {
  const client = useQueryClient();
  const store = useStoreContext();
  const { pathname, search } = useLocation();
  const { notifications } = useNotificationContext();
  useEffect(() => watchCaches(client), [client]);
  useEffect(() => store.subscribe('plants.selectedIds', (ids) => note(store, 'selection', ids, [])), [store]);
  useEffect(() => note(window, 'location', pathname + search), [pathname, search]);
  useEffect(() => note(window, 'notifications', notifications.length, 0), [notifications]);
  return null;
}

function Form() {
  const { subscribe, getValues } = useFormContext();
  useEffect(() => {
    const [form, first] = [{}, getValues('name')];
    return subscribe({
      formState: { values: true, errors: true, isSubmitting: true },
      callback({ values, errors, isSubmitting }) {
        note(form, 'name', values.name, first);
        note(form, 'invalid', errors?.name !== undefined, false);
        note(form, 'submitting', isSubmitting, false);
      },
    });
  }, [subscribe, getValues]);
  return null;
}

// A subscription changes what the form tracks, so the timed runs have none.
const isCounting = 'truth' in window;
export const PageProbe = isCounting ? Page : () => null;
export const FormProbe = isCounting ? Form : () => null;

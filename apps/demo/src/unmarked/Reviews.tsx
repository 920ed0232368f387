import {
  QueryClient,
  QueryClientProvider,
  useMutation,
  useQuery,
} from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';

const queryClient = new QueryClient();

async function callShop<T>(init?: RequestInit): Promise<T> {
  const response = await fetch('/api/reviews', init);
  if (!response.ok)
    throw new Error(`The shop answered ${response.status}`);
  return response.json();
}

function ReviewForm(): ReactNode {
  const form = useForm({ defaultValues: { text: '' } });
  const post = useMutation({
    mutationKey: ['post review'],
    mutationFn: (review: { text: string }) =>
      callShop({ method: 'POST', body: JSON.stringify(review) }),
    onSuccess() {
      form.reset();
      return queryClient.invalidateQueries({
        queryKey: ['reviews'],
      });
    },
  });
  const problem = form.formState.errors.text ?? post.error;
  return (
    <form
      onSubmit={form.handleSubmit((review) => post.mutate(review))}
    >
      <label>
        Your review
        <input
          autoComplete="off"
          {...form.register('text', {
            required: 'Write a few words',
          })}
        />
      </label>
      <button className="primary">Post</button>
      {problem && (
        <p className="bad" role="alert">
          {problem.message}
        </p>
      )}
    </form>
  );
}

function ReviewList(): ReactNode {
  const { data = [] } = useQuery({
    queryKey: ['reviews'],
    queryFn: () => callShop<string[]>(),
  });
  return data.map((text, index) => (
    <p key={index} className="note">
      “{text}”
    </p>
  ));
}

export default function Reviews(): ReactNode {
  return (
    <QueryClientProvider client={queryClient}>
      <ReviewList />
      <ReviewForm />
    </QueryClientProvider>
  );
}

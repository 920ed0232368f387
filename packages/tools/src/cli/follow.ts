import type { LogEntry } from 'debuggable';
import { plural } from 'debuggable/internal/analysis';
import { followLiveLog, type FollowEvent } from '../live/client.js';
import type { Question } from './answer.js';
import { matcherFor, type Matcher } from './filter.js';
import { entryJson } from './json.js';
import { LIMITS } from './limits.js';
import { describePage } from './reader.js';
import { rowsOf } from './rows.js';
import { print, printJson, warn } from './terminal.js';
import { Tree } from './tree.js';

/** Prints what the open page logs. With `json`, each entry is one line, and all else goes to standard error. */
class Follower {
  readonly #question: Question;
  readonly #matcher: Matcher;
  readonly #json: boolean;
  /** The present page's latest entries. */
  #entries: LogEntry[] = [];
  /** Until the page has sent all that it held, it is not known which entries are the last. */
  #isCatchingUp = true;
  /** The limit is for what came before the command. All that a later page holds is new. */
  #isFirstPage = true;

  constructor(question: Question, json: boolean) {
    this.#question = question;
    this.#matcher = matcherFor(question.filter);
    this.#json = json;
  }

  async take(event: FollowEvent): Promise<void> {
    if (event.type === 'notice') return warn([event.message]);
    if (event.type === 'caught-up') return this.#catchUp();
    if (event.type === 'page') {
      [this.#entries, this.#isCatchingUp] = [[], true];
      return this.#say(describePage(event.page));
    }
    if (event.type === 'settled') {
      // A call that was printed as pending is printed again with its outcome, by which it may match for the first time.
      const ended = new Map(event.entries.map((entry) => [entry.sequence, entry]));
      this.#entries = this.#entries.map((entry) => ended.get(entry.sequence) ?? entry);
    } else {
      const kept = this.#isCatchingUp ? this.#entries : this.#entries.slice(-LIMITS.followed);
      this.#entries = kept.concat(event.entries);
    }
    if (this.#isCatchingUp) return;
    // An input has no outcome to show.
    const fresh = event.entries.filter(({ role }) => event.type === 'entries' || role !== 'input');
    return this.#print(fresh.filter(this.#matcher.test));
  }

  async #catchUp(): Promise<void> {
    const { limit, spell } = this.#question;
    const matches = this.#entries.filter(this.#matcher.test);
    this.#isCatchingUp = false;
    if (!this.#isFirstPage) return this.#print(matches);
    this.#isFirstPage = false;
    if (matches.length > limit) {
      const earlier = plural(matches.length - limit, 'earlier entry', 'earlier entries');
      await this.#say(`Left out: ${earlier}. For all, pass ${spell('limit', matches.length)}.`);
    }
    return this.#print(matches.slice(-limit));
  }

  #say(text: string): Promise<void> {
    return print([[{ text, style: 'dim' }]], this.#json ? process.stderr : process.stdout);
  }

  #print(shown: readonly LogEntry[]): Promise<void> {
    if (this.#json) return printJson(shown.map(entryJson));
    const tree = new Tree(this.#entries);
    return print(rowsOf(tree, tree.nested(shown), { full: this.#question.full }));
  }
}

/** Runs until it is interrupted. */
export async function follow(question: Question, json: boolean): Promise<void> {
  const follower = new Follower(question, json);
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
  for await (const event of followLiveLog(process.cwd(), stop.signal)) await follower.take(event);
}

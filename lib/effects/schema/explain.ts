import type * as v from 'valibot';
import { isList, refuse, refuseKey } from '../../core/check.js';

type Issue = v.BaseIssue<unknown>;
type Fault = { issue: Issue; path: v.IssuePathItem[] };

const isUnknownKey = ({ issue }: Fault): boolean => issue.expected === 'never';
/** The validator takes a list for an object with odd keys. */
const isListForObject = (step: v.IssuePathItem): boolean =>
  step.type === 'object' && isList(step.input);

/** A value that fits no form of a union is blamed on the form that it got into, if there is one. */
function unfold(issue: Issue, above: v.IssuePathItem[]): Fault[] {
  const path = [...above, ...(issue.path ?? [])];
  const deeper = (issue.issues ?? []).filter(({ path }) => path && !isListForObject(path[0]));
  return deeper.length > 0 ? deeper.flatMap((inner) => unfold(inner, path)) : [{ issue, path }];
}

/** 'description.forces[0].value', and the like. */
export function nameOf(root: string, path: readonly { key: unknown }[]): string {
  return root + path.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
}

/** Throws the most telling of the validator's complaints, in the form of all our errors. */
export function explain(root: string, issues: readonly Issue[]): never {
  const faults = issues.flatMap((issue) => unfold(issue, []));
  // A misspelt key also makes the right one missing, and it is the cause.
  const fault = faults.find(isUnknownKey) ?? faults[0];
  const { issue, path } = fault;
  const listAt = path.findIndex(isListForObject);
  if (listAt >= 0) refuse(nameOf(root, path.slice(0, listAt)), 'an object', path[listAt].input);
  if (isUnknownKey(fault)) {
    refuseKey(nameOf(root, path.slice(0, -1)), String(issue.input), issue.message.split(', '));
  }
  refuse(nameOf(root, path), issue.message, issue.input);
}

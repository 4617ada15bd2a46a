import json
from contextlib import nullcontext
from dataclasses import is_dataclass

import pytest
from case_calls import call, resolve, spelled
from setting import CASES

import studio_client
from studio_client.runtime.values.value_types import to_json

TABLE = [case for path in sorted(CASES.glob("*.json")) for case in json.loads(path.read_text("utf8"))]


class AbortError(Exception):
    pass


@pytest.mark.parametrize("case", TABLE, ids=[case["name"] for case in TABLE])
def test_case(case, request):
    run_steps(request.getfixturevalue("studio" if case.get("writes") else "shared_studio"), case["steps"], {})


def run_steps(db, steps, kept):
    for step in steps:
        run = run_transaction if "transaction" in step else call
        if "error" in step:
            with pytest.raises(getattr(studio_client, step["error"])) as raised:
                run(db, step, kept)
            assert spelled(step.get("message", "")) in str(raised.value), step
            continue
        result = run(db, step, kept)
        if "as" in step:
            kept[step["as"]] = result
        if "expect" in step:
            actual = pick(as_json(result), step["pick"].split(".") if "pick" in step else [])
            compare = matches_unordered if step.get("unordered") else matches
            assert compare(actual, resolve(step["expect"], kept)), f"{step} gave {actual}"


def run_transaction(db, step, kept):
    with pytest.raises(AbortError) if step.get("abort") else nullcontext(), db.transaction() as tx:
        run_steps(tx, step["transaction"], kept)
        if step.get("abort"):
            raise AbortError


def as_json(value, is_field=False):
    if isinstance(value, list | tuple):
        items = [as_json(item) for item in value]
        return sorted(items) if is_field and not any(isinstance(item, dict | list) for item in items) else items
    if isinstance(value, dict | studio_client.Row):
        return {key: as_json(field, is_field=True) for key, field in dict(value).items()}
    if is_dataclass(value) and not isinstance(value, studio_client.Duration):
        return as_json(vars(value))
    return None if value is None else to_json(value)


def pick(value, path):
    if not path:
        return value
    return [pick(item, path) for item in value] if isinstance(value, list) else pick(value[spelled(path[0])], path[1:])


def matches(actual, expected):
    if isinstance(expected, dict):
        return isinstance(actual, dict) and all(k in actual and matches(actual[k], v) for k, v in expected.items())
    if isinstance(expected, list):
        return isinstance(actual, list) and len(actual) == len(expected) and all(map(matches, actual, expected))
    return actual == expected and isinstance(actual, bool) == isinstance(expected, bool)


def matches_unordered(actual, expected):
    left = list(actual)
    for wanted in expected:
        index = next((index for index, item in enumerate(left) if matches(item, wanted)), None)
        if index is None:
            return False
        del left[index]
    return not left

import json

import pytest
from pydantic import TypeAdapter, ValidationError
from setting import API_VERDICTS

import tasks_client
from studio_client import api as studio_api
from tasks_client import api


def parse(model, body):
    return TypeAdapter(model).validate_json(json.dumps(body))


@pytest.mark.parametrize(("model", "body", "is_valid"), API_VERDICTS)
def test_verdict(model, body, is_valid):
    if is_valid:
        assert parse(getattr(api, model), body).model_dump(mode="json").items() >= body.items()
    else:
        with pytest.raises(ValidationError):
            parse(getattr(api, model), body)


def test_fills_in_defaults_and_synced_fields_but_not_in_a_patch():
    task = api.TaskCreate(display_id="T-1", summary="s")
    assert (task.kind, task.state, task.story_points, task.revision) == ("task", "open", 3, 1)
    assert api.NoteCreate(display_id="N-1", body="b").summary == "b"
    assert api.NoteCreate(display_id="N-1", body="b", summary="s").summary == "s"
    assert api.to_patch(api.TaskPatch()) == {}
    assert api.to_patch(api.TaskPatch(story_points=None)) == {"story_points": None}


def test_leaves_out_excluded_types_and_variants():
    assert issubclass(api.TaskOut, api.BaseArtifactOut)
    assert [name for name in dir(api) if name.startswith(("Counter", "CardPatch"))] == []


def test_json_keys_follow_the_case_option():
    from awkward_client import api as awkward_api

    assert "größe" in TypeAdapter(awkward_api.EntityCreate).json_schema()["$defs"]["PromiseCreate"]["properties"]
    body = parse(awkward_api.PromisePatch, {"class": "a", "userId": 1})
    assert awkward_api.to_patch(body) == {"class_": "a", "userId": 1}
    assert body.model_dump(exclude_unset=True) == {"class": "a", "userId": 1}


def test_json_schema_states_the_rules():
    schema = studio_api.PersonCreate.model_json_schema()
    assert schema["required"] == ["handle"]
    assert schema["properties"]["handle"]["pattern"] == "^[a-z]+$"
    assert schema["properties"]["tag"]["maxItems"] == 3


def test_a_body_goes_into_the_database_and_comes_back_as_json(new_database):
    db = new_database(tasks_client.connect)
    due = "2024-06-01T00:00:00.000000001+01:00[Europe/London]"
    task = db.task.insert(api.to_input(api.TaskCreate(display_id="T-1", summary="s", due_at=due, id_="x")))
    card = {"kind": "note", "display_id": "N-1", "summary": "s", "colour": "red"}
    note = db.note.insert(api.to_input(parse(api.CardCreate, card)))
    patched = db.note.update({"display_id": "N-1"}, api.to_patch(api.NotePatch(view_count=2**53 + 1)))
    edge = db.blocking.insert(api.to_input(api.BlockingCreate(blocker=task.iid, blocked=[note.iid])))

    def sent(row):
        return json.loads(api.to_out(row).model_dump_json())

    assert sent(task).items() >= {"id": task.iid, "id_": "x", "kind": "task", "due_at": due, "story_points": 3}.items()
    assert sent(patched)["view_count"] == "9007199254740993"
    assert sent(edge)["blocked"] == [{"id": note.iid, "kind": "note"}]
    with pytest.raises(tasks_client.ValidationError, match="story_points"):
        db.note.insert(api.to_input(parse(api.CardCreate, {**card, "story_points": 1})))

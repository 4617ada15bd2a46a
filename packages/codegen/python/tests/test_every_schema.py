from importlib import import_module

import pytest
from samples import sample_attributes
from setting import PACKAGES


@pytest.mark.parametrize("package", PACKAGES)
def test_creates_reads_updates_and_deletes_every_concrete_type(package, new_database):
    import_module(f"{package}.inputs")
    api = import_module(f"{package}.api") if package != "tasks_client" else None
    db = new_database(import_module(package).connect)
    assert db.check_schema() == []
    types = [model for model in db.schema.types.values() if not model.abstract]
    for model in filter(can_exist, types):
        row = exercise(db, model)
        assert type(row).model_validate(dict(row)) == row
        assert row.model_dump(mode="json")["type_"] == model.label
        if api:
            assert row.iid in api.to_out(row).model_dump_json()
    # That schema has relations with a required role that nothing plays.
    assert sum(not can_exist(model) for model in types) == (8 if package.startswith("cyber_threat") else 0)


def exercise(db, model):
    made = []
    with db.transaction() as tx:
        row = create(tx, model, made, in_full=True)
    collection = db.collection(model.name)
    assert collection.get(row) == row

    patch = sample_attributes(model, in_full=True)
    updated = collection.update(row, patch)
    for name, value in patch.items():
        assert len(listed(getattr(updated, name))) == len(listed(value))
        if model.attributes[name].value_type == "string":
            assert sorted(listed(getattr(updated, name))) == sorted(listed(value))

    with db.transaction() as tx:
        for each in reversed(made):
            tx.collection(db.schema.type_of(each).name).delete(each)
    assert collection.get(row) is None
    return row


def listed(held):
    return held if isinstance(held, list) else [] if held is None else [held]


def players_of(field):
    return sorted((each for root in field.accepts for each in root.concrete_types()), key=lambda each: each.kind)


def can_exist(model):
    roles = [field for field in model.roles.values() if not field.abstract]
    is_playable = any(map(players_of, roles)) and all(players_of(field) for field in roles if field.min > 0)
    return model.kind == "entity" or is_playable


def create(tx, model, made, *, in_full=False, given=None, via=None):
    """Inserts an instance, with the players that it needs and the relations that it must take part in."""
    data, given, linked = sample_attributes(model, in_full), given or {}, []

    def has_room(field):
        # Roles that specialise one role count towards its limit together.
        limits = [limit for limit in model.roles.values() if field.role.is_a(limit.role)]
        return all(sum(other.role.is_a(limit.role) for other in linked) < limit.max for limit in limits)

    for field in sorted(model.roles.values(), key=lambda field: -field.min - (field in given)):
        kind = next((each for each in players_of(field) if each is not model and can_exist(each)), None)
        players = [given[field]] if field in given else []
        while kind and has_room(field) and len(players) < max(field.min, 1):
            players.append(create(tx, kind, made, via=field.role))
        linked += [field] * len(players)
        if players:
            data[field.name] = players if field.many else players[0]
    row = tx.collection(model.name).insert(data)
    made.append(row)

    for scoped, plays in (item for each in model.lineage() for item in each.definition.plays.items()):
        relation_name, role_name = scoped.split(":")
        relation = tx.schema.types[relation_name]
        if plays.card and plays.card[0] > 0 and relation.roles[role_name].role is not via:
            create(tx, relation, made, given={relation.roles[role_name]: row})
    return row

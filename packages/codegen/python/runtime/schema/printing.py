from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from ..values.constraints import literal_value
from ..values.literals import literal, quote, quote_pattern
from ..values.value_types import Typed, ValueType
from .definition import Attribute, Described, Literal, Owns, Plays, Relates, Relation, Rules
from .model import AttributeModel, Model

if TYPE_CHECKING:
    from .schema import Schema

_FLAGS = ("abstract", "independent", "key", "unique", "distinct")


def print_schema(schema: Schema) -> str:
    blocks = [
        *map(_attribute, schema.attributes.values()),
        *schema.structs,
        *(_declaration(list(_clauses(model, schema))) for model in schema.types.values()),
        *("\n".join([*_comments(each), each.text]) for each in schema.functions.values()),
    ]
    return "\n\n".join(["define", *blocks]) + "\n"


def _attribute(attribute: AttributeModel) -> str:
    definition, value_type = attribute.definition, attribute.value_type
    head = replace(definition, regex=None, range=None, values=None)
    clauses = [_clause(f"attribute {attribute.label}", head, value_type), *_sub(attribute)]
    if value := definition.value or definition.struct:
        clauses.append([" ".join([f"value {value}", *_rules(definition, value_type)])])
    return _declaration(clauses)


def _clauses(model: Model, schema: Schema) -> Iterator[list[str]]:
    definition = model.definition
    yield _clause(f"{model.kind} {model.label}", definition)
    yield from _sub(model)
    for name, relates in definition.relates.items() if isinstance(definition, Relation) else ():
        suffix = "[]" if relates.list else ""
        parent = f" as {_declared_role(model, relates.specialises)[1]}{suffix}" if relates.specialises else ""
        yield _clause(f"relates {relates.label or name}{suffix}{parent}", relates)
    for name, owns in definition.owns.items():
        attribute = schema.attributes[name]
        yield _clause(f"owns {attribute.label}{'[]' if owns.list else ''}", owns, attribute.value_type)
    for scoped, plays in definition.plays.items():
        relation, _, name = scoped.partition(":")
        yield _clause(f"plays {':'.join(_declared_role(schema.types[relation], name))}", plays)


def _declared_role(relation: Model, name: str) -> tuple[str, str]:
    """The labels of the relation that declares the role, and of the role."""
    return next(
        (each.label, each.definition.relates[name].label or name)
        for each in relation.lineage()
        if isinstance(each.definition, Relation) and name in each.definition.relates
    )


def _sub(member: Model | AttributeModel) -> list[list[str]]:
    annotations = member.definition.sub_annotations or Described()
    return [_clause(f"sub {member.supertype.label}", annotations)] if member.supertype else []


def _declaration(clauses: list[list[str]]) -> str:
    head, *rest = clauses
    return ",\n".join(["\n".join(head), *("\n".join(f"  {line}" for line in lines) for lines in rest)]) + ";"


def _clause(text: str, definition: Described, value_type: ValueType | None = None) -> list[str]:
    """Its comment lines, followed by its text."""
    lines = _comments(definition)
    parts = [text, *(f"@{flag}" for flag in _FLAGS if getattr(definition, flag, False))]
    if isinstance(definition, Owns | Plays | Relates) and definition.card:
        least, most = definition.card
        parts.append(f"@card({least}..{'' if most is None else most})")
    if isinstance(definition, Owns | Attribute) and value_type:
        parts.extend(_rules(definition, value_type))
        if definition.default is not None:
            lines.append(f"# @default({_spell(definition.default, value_type)})")
    if definition.doc is not None:
        parts.append(f"@doc({quote(definition.doc)})")
    parts.extend(f"@meta({quote(key)}, {quote(value)})" for key, value in (definition.meta or {}).items())
    return [*lines, " ".join(parts)]


def _comments(definition: Described) -> list[str]:
    texts = [] if definition.comment is None else [definition.comment]
    texts.extend(
        f"@{name}" if value is None else f"@{name}({value})" for name, value in (definition.tags or {}).items()
    )
    return [f"# {line}".rstrip() for text in texts for line in re.split(r"\r\n?|\n", text)]


def _rules(rules: Rules, value_type: ValueType | None) -> Iterator[str]:
    if rules.regex is not None:
        yield f"@regex({quote_pattern(rules.regex)})"
    if rules.range and value_type:
        yield f"@range({'..'.join('' if bound is None else _spell(bound, value_type) for bound in rules.range)})"
    if rules.values and value_type:
        yield f"@values({', '.join(_spell(value, value_type) for value in rules.values)})"


def _spell(given: Literal, value_type: ValueType) -> str:
    """TypeDB remembers whether a bound was written `1`, `1.0` or `1.0dec`, and whether a time was written as a date."""
    if type(given) is int:
        value_type = "integer"
    elif value_type == "double" and not isinstance(given, float):
        value_type = "decimal"
    elif value_type == "datetime" and ":" not in str(given):
        value_type = "date"
    return literal(Typed(value_type, literal_value(value_type, given)))

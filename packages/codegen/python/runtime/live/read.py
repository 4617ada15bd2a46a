"""Reads the schema text that a server prints, which is regular and known to be valid.

It keeps only what decides whether a client's types hold: this is not a TypeQL parser.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..schema.definition import Attribute, Card, Entity, Owns, Plays, Relates, Relation
from ..schema.schema import Schema
from ..values.value_types import is_value_type

_STRING = r""""(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'"""
# TypeDB does not escape backslashes when it prints an annotation, so one that is ill-formed ends where it seems to.
_TEXT_ANNOTATION = rf'@(\w+)\((?:\.\.)?((?:(?:{_STRING})(?:, |\.\.)?)+|".*?"(?:\.\.)?)\)(?=\s*[@,;:])'
_TEXT = re.compile(rf"{_TEXT_ANNOTATION}|{_STRING}|#[^\n]*", re.DOTALL)
_FUNCTION = re.compile(r"(?<![^\s;])fun\s+([^\s(]+)(.*?)(?<=[\s;])return[\s{][^;]*;", re.DOTALL)
_CLAUSE = re.compile(r"(\w+)\s+([^\s@\[]+)(\[\])?(?:\s+as\s+([^\s@\[]+))?")

# Prefixes keep labels clear of the names that models reserve, and roles clear of types.
_TYPE, _ROLE = "type ", "role "


class LiveSchema(NamedTuple):
    schema: Schema
    signatures: dict[str, str]
    """Each function's parameter and return types, by label."""


class _Clause(NamedTuple):
    keyword: str
    label: str
    list: bool
    specialises: str
    card: Card | None
    values: Sequence[str] | None
    """The `@values` of a string attribute, each as it is printed between its quotes."""
    text: str


def read_live_schema(text: str) -> LiveSchema:
    code, strings = _set_strings_aside(text)
    attributes: dict[str, Attribute] = {}
    entities: dict[str, Entity] = {}
    relations: dict[str, Relation] = {}
    for statement in _FUNCTION.sub("", code.lstrip().removeprefix("define")).split(";"):
        head, *rest = re.split(r",(?![^(]*\))", statement)
        words = head.split(maxsplit=2)
        if len(words) < 2:
            continue
        kind, label, *inline = words
        clauses = [clause for part in (*inline, *rest) if (clause := _read_clause(part.strip(), strings))]
        if kind == "attribute":
            attributes[_TYPE + label] = _attribute(label, "@abstract" in head, clauses)
        elif kind == "relation":
            relations[_TYPE + label] = _relation(label, "@abstract" in head, clauses)
        elif kind == "entity":
            read = _relation(label, "@abstract" in head, clauses)
            entities[_TYPE + label] = Entity(
                label=label, abstract=read.abstract, sub=read.sub, owns=read.owns, plays=read.plays
            )
    signatures = {label: _signature(rest) for label, rest in _FUNCTION.findall(code)}
    return LiveSchema(Schema(attributes=attributes, entities=entities, relations=relations), signatures)


def function_signature(text: str) -> str:
    return _signature(_set_strings_aside(text)[0])


def _signature(code: str) -> str:
    """`(a, b) -> c`: a function less its name, its variables, its annotations and its body."""
    found = re.search(r"\(([^)]*)\)\s*->([^@:]*)", code)
    parameters, returns = (
        re.sub(r",(?=}|$)", "", re.sub(r"\$[^:]*:|\s+", "", types)).replace(",", ", ")
        for types in (found.groups("") if found else ("", ""))
    )
    return f"({parameters}) -> {returns}"


def _set_strings_aside(text: str) -> tuple[str, list[str]]:
    """Drops comments and strings, so that no text can look like syntax. A list of `@values` leaves its number."""
    strings: list[str] = []

    def set_aside(found: re.Match[str]) -> str:
        if found[1] != "values":
            return ""
        strings.append(found[2])
        return f"@values(#{len(strings) - 1})"

    return _TEXT.sub(set_aside, text), strings


def _read_clause(text: str, strings: Sequence[str]) -> _Clause | None:
    found = _CLAUSE.match(text)
    if not found:
        return None
    keyword, label, brackets, specialises = found.groups("")
    listed = re.search(r"@values\(#(\d+)\)", text)
    values = strings[int(listed[1])][1:-1].split('", "') if listed else None
    return _Clause(keyword, label, bool(brackets), specialises, _card(text), values, text)


def _card(text: str) -> Card | None:
    found = re.search(r"@card\(\s*(\d+)\s*(\.\.)?\s*(\d+)?", text)
    if not found:
        return None
    least, dots, most = found.groups("")
    return int(least), int(most) if most else None if dots else int(least)


def _supertype(clauses: Sequence[_Clause]) -> str | None:
    return next((_TYPE + each.label for each in clauses if each.keyword == "sub"), None)


def _attribute(label: str, abstract: bool, clauses: Sequence[_Clause]) -> Attribute:
    for each in clauses:
        if each.keyword == "value" and is_value_type(value := each.label):
            return Attribute(label=label, abstract=abstract, sub=_supertype(clauses), value=value, values=each.values)
    return Attribute(label=label, abstract=abstract, sub=_supertype(clauses))


def _relation(label: str, abstract: bool, clauses: Sequence[_Clause]) -> Relation:
    owns: dict[str, Owns] = {}
    plays: dict[str, Plays] = {}
    relates: dict[str, Relates] = {}
    for keyword, target, is_list, specialises, card, values, text in clauses:
        if keyword == "plays":
            plays[_TYPE + target.replace(":", f":{_ROLE}")] = Plays()
        elif keyword == "owns":
            owns[_TYPE + target] = Owns(
                list=is_list, card=card, values=values, key="@key" in text, unique="@unique" in text
            )
        elif keyword == "relates":
            parent = _ROLE + specialises if specialises else None
            relates[_ROLE + target] = Relates(
                label=target, list=is_list, card=card, specialises=parent, abstract="@abstract" in text
            )
    return Relation(label=label, abstract=abstract, sub=_supertype(clauses), owns=owns, plays=plays, relates=relates)

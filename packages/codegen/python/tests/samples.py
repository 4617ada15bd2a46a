import re
from decimal import Decimal
from itertools import count

from studio_client.runtime.values.constraints import matcher

_counter = count(1)


def sample_attributes(model, in_full):
    """Values that pass their attributes' rules, and that differ each time where the rules let them."""
    fields = list(model.attributes.values())
    shared = [field for field in fields if field.abstract or field.attribute.subtypes]
    # Attributes with an owned supertype count towards its limit together, so only one of each family is given.
    chosen = {}
    for field in sorted((field for field in fields if not field.abstract), key=lambda field: -field.min):
        family = next((other for other in shared if field.attribute.is_a(other.attribute)), field)
        if field.min > 0:
            chosen[field if family in chosen else family] = field
        elif in_full or family.min > 0:
            chosen.setdefault(family, field)
    samples = {field: [_value(field) for _ in range(max(field.min, 1))] for field in chosen.values()}
    return {field.name: values if field.many else values[0] for field, values in samples.items() if None not in values}


def _value(field):
    number = next(_counter)
    for rule in field.rules:
        if rule.values:
            return rule.values[number % len(rule.values)]
    for rule in field.rules:
        if rule.range:
            return next(bound for bound in rule.range if bound is not None)
        if rule.regex:
            letters = str(number).translate(str.maketrans("0123456789", "abcdefghij"))
            return next(filter(matcher(rule.regex), [letters, *re.findall(r"\w+", rule.regex)]), None)
    day = f"{2000 + number % 7000}-02-03"
    return {
        "boolean": number % 2 == 0,
        "integer": number,
        "double": number + 0.5,
        "decimal": Decimal(f"{number}.25"),
        "string": f'text "{number}"',
        "date": day,
        "datetime": f"{day}T04:05:06.000000007",
        "datetime-tz": f"{day}T04:05:06 Asia/Tokyo",
        "duration": f"P{number}D",
    }[field.value_type]

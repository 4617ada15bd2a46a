from typing import Generic

from .aggregates import Aggregates, DecimalT, DoubleT, IntegerT, OrderedT
from .reads import IncludeT, OrderT, Reads, RefT, RowT, WhereT
from .writes import InputT, MembersT, OwnT, PatchT, Writes


class Collection(
    Reads[RowT, RefT, WhereT, OrderT, IncludeT],
    Writes[RowT, RefT, WhereT, OwnT, InputT, PatchT, MembersT],
    Aggregates[WhereT, IntegerT, DoubleT, DecimalT, OrderedT],
    Generic[
        RowT, RefT, WhereT, OrderT, IncludeT, OwnT, InputT, PatchT, MembersT, IntegerT, DoubleT, DecimalT, OrderedT
    ],
):
    """The instances of one entity or relation type, with those of its subtypes."""

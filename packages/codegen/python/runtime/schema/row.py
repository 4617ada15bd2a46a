from typing import TYPE_CHECKING

from pydantic import BaseModel, ConfigDict


class Row(BaseModel):
    """An entity or a relation. Changing it does not change the database until it is passed to `update`."""

    # Included relations are extras. As fields they would tie every model to every other, and Pydantic builds all
    # that it can reach from a model at once.
    model_config = ConfigDict(extra="allow", defer_build=True, protected_namespaces=())

    iid: str = ""
    """Empty in a model that was made here and not read."""

    if not TYPE_CHECKING:

        def __setattr__(self, name, value):
            # Rows that were read share one set of field names, to which Pydantic is about to add.
            object.__setattr__(self, "__pydantic_fields_set__", set(self.__pydantic_fields_set__))
            super().__setattr__(name, value)

        def __getattr__(self, name):
            try:
                return super().__getattr__(name)
            except AttributeError:
                hint = "" if name.startswith("_") else ": if it is a relation or a role, name it in `include`"
                raise AttributeError(f"This {type(self).__name__} has no {name}{hint}") from None


def label_of_row(row: Row) -> str:
    return vars(row)["type_"]

"""The labelled rows and columns of tables."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import KW_ONLY, dataclass, field, replace
from enum import IntEnum
from functools import cached_property
from typing import Generic, Self, TypeVar


class DefinitionError(Exception):
    """A model that is wrongly defined: a programmer's mistake, never a user's."""


class Direction(IntEnum):
    """Which way an axis runs on a sheet. The value is its dimension in numpy."""

    DOWN = -2
    ACROSS = -1


@dataclass(frozen=True)
class Member:
    """One row or column. Subclasses add the attributes that a methodology needs."""

    name: str
    _: KW_ONLY
    unit: str = ""  # where the members of an axis differ in unit
    decimals: int | None = None  # in the tables that the methodology rounds
    note: str = ""
    is_total: bool = False  # a line of a statement that sums up those above it
    aliases: tuple[str, ...] = ()  # other names that input files may use


M = TypeVar("M", bound=Member, covariant=True)


@dataclass(frozen=True)
class Axis(Generic[M]):
    """Members in order. An axis always runs the same way, so ranges over it always line up."""

    name: str
    direction: Direction
    members: tuple[M, ...] = field(repr=False, hash=False)
    # Set on a list whose rows the user names, such as sites: the input that holds the names.
    named_by: str = ""

    def __post_init__(self) -> None:
        if not self.members:
            raise DefinitionError(f"axis '{self.name}' has no members")
        if len(self._indices) != len(self.members):
            raise DefinitionError(f"axis '{self.name}' has two members of one name")

    def __len__(self) -> int:
        return len(self.members)

    def __iter__(self) -> Iterator[M]:
        return iter(self.members)

    def __contains__(self, member: Member) -> bool:
        index = self._indices.get(member.name)
        return index is not None and self.members[index] == member

    @cached_property
    def _indices(self) -> dict[str, int]:
        return {member.name: index for index, member in enumerate(self.members)}

    def index(self, member: Member) -> int:
        if member not in self:
            raise DefinitionError(f"'{member.name}' is not on axis '{self.name}'")
        return self._indices[member.name]

    def where(self, keep: Callable[[M], bool]) -> Self:
        """The members that pass a test. To index a table, they must be neighbours in it."""
        return replace(self, members=tuple(filter(keep, self.members)))

    def start_of(self, part: "Axis[Member]") -> int:
        start = self.index(part.members[0])
        if self.members[start : start + len(part)] != part.members:
            raise DefinitionError(f"'{part.name}' is not an unbroken run of axis '{self.name}'")
        return start


AnyAxis = Axis[Member]


def down(name: str, members: Iterable[M]) -> Axis[M]:
    return Axis(name, Direction.DOWN, tuple(members))


def across(name: str, members: Iterable[M]) -> Axis[M]:
    return Axis(name, Direction.ACROSS, tuple(members))


def user_list(name: str, length: int, named_by: str) -> AnyAxis:
    """Numbered rows that the user names in the text input whose key is `named_by`."""
    members = tuple(Member(str(number)) for number in range(1, length + 1))
    return Axis(name, Direction.DOWN, members, named_by)


def common_axis(axes: Iterable[AnyAxis | None]) -> AnyAxis | None:
    """The one axis among operands' axes of one direction."""
    found = None
    for axis in axes:
        if found is None:
            found = axis
        elif axis is not None and axis is not found and axis != found:
            raise DefinitionError(
                f"axes '{found.name}' ({len(found)}) and '{axis.name}' ({len(axis)}) do not match"
            )
    return found


def length(axis: AnyAxis | None) -> int:
    """The cells along a direction: one where there is no axis."""
    return 1 if axis is None else len(axis.members)

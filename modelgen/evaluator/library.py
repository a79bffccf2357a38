"""The seam with `formulas`: its grammar and its functions. No other module imports it."""

import inspect
import io
import warnings
from collections.abc import Callable
from contextlib import redirect_stderr
from functools import cache, lru_cache
from importlib import import_module
from types import ModuleType
from typing import Any, NamedTuple

import numpy as np
import regex
from formulas.errors import BaseError, FoundError
from formulas.parser import Parser
from formulas.tokens.function import Function
from formulas.tokens.operand import Empty, Operand, XlError
from formulas.tokens.operator import Operator, Separator
from formulas.tokens.parenthesis import Parenthesis
from schedula import EMPTY

from modelgen.errors import ModelgenError
from modelgen.evaluator.operands import NoValueError, refusal
from modelgen.xlsx.cells import Cell, ErrorValue, Value


class Token(NamedTuple):
    """An operand (`arguments` is None; an omitted one has no name), an operator or a function."""

    name: str
    arguments: int | None


class _Postfix:
    """Takes the place of the library's builder, which makes a dispatch graph of each formula."""

    def __init__(self, match: object) -> None:
        self.tokens: list[Token] = []
        self._pending = 0

    def append(self, token: Any) -> None:
        arguments = None if isinstance(token, Operand) else token.get_n_args
        if (arguments or 0) > self._pending:
            raise BaseError
        self._pending += 1 - (arguments or 0)
        self.tokens.append(Token("" if isinstance(token, Empty) else token.name.upper(), arguments))

    def __len__(self) -> int:
        return self._pending

    def finish(self) -> None:
        """The parser calls this; a list of tokens needs no finishing."""


class _SingleOperator(Operator):  # type: ignore[misc]
    """The library's own token merges adjacent signs, which loses `--x` and misreads `1+-x^2`."""

    _re = regex.compile(r"^(?P<name>[<>]=|<>|[-+*/^&<>=%:])")

    def ast(self, tokens: list[Any], stack: list[Any], builder: _Postfix) -> None:
        before = tokens[-1]
        follows_value = isinstance(before, Operand) or before.name in (")", "%")
        if follows_value:
            super().ast(tokens, stack, builder)
        elif self.name in "+-":
            tokens.append(self)
            self.update_name(tokens, stack)
            stack.append(self)
        else:
            raise BaseError


class _Name(Operand):  # type: ignore[misc]
    """The library's own token tries every spelling of a range, which is slow."""

    _re = regex.compile(r"^(?P<name>_[0-9a-z]+_)")


class _Parser(Parser):  # type: ignore[misc]
    ast_builder = _Postfix
    filters = (_Name, _SingleOperator, Separator, Parenthesis, Function)


@lru_cache(maxsize=1 << 12)
def parse(skeleton: str) -> tuple[Token, ...]:
    """The tokens in postfix order, of a formula with no spaces whose operands are all names."""
    try:
        return tuple(_Parser().ast(f"={skeleton}")[1].tokens)
    except (BaseError, IndexError, KeyError):
        raise refusal("has a formula that cannot be parsed") from None


@cache
def _functions(module: str) -> ModuleType:
    """Modules are imported one by one, since `stat` brings in scipy and takes a second."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", SyntaxWarning)  # Its source draws some when first compiled.
        return import_module(f"formulas.functions.{module}")


@cache
def kernel(module: str, name: str) -> Callable[..., Any]:
    """The library's function without its wrapping, which turns any exception into #VALUE!."""
    source = _functions(module)
    entry = (source.OPERATORS if module == "operators" else source.FUNCTIONS).get(name)
    function: Callable[..., Any] = inspect.unwrap(
        entry["function"] if isinstance(entry, dict) else entry
    )
    return function


def ordered_pair(left: object, right: object) -> tuple[Any, Any]:
    """Two values in the form that the library compares: by kind, then without regard to case."""
    pair: tuple[Any, Any] = _functions("operators").logic_input_parser(left, right)
    return pair


def stock_results(file: str) -> dict[Cell, Value]:
    """What the library's own `ExcelModel` makes of a file. Sheets are named in capitals."""
    from formulas import ExcelModel
    from formulas.ranges import Ranges

    with warnings.catch_warnings(), redirect_stderr(io.StringIO()):  # It draws progress bars.
        warnings.simplefilter("ignore")
        try:
            solution = ExcelModel().loads(file).finish().calculate()
        except Exception as error:  # It has no one kind of its own.
            said = " ".join(str(error).split())[:200]
            raise ModelgenError(
                f"{file}: the unmodified formulas library cannot calculate this workbook "
                f"({type(error).__name__}: {said}). Leave out --engine"
            ) from error
    results: dict[Cell, Value] = {}
    for found in solution.values():
        if isinstance(found, Ranges) and len(found.ranges) == 1:
            (place,) = found.ranges
            sheet = place["sheet_id"].partition("]")[2].removesuffix("'").replace("''", "'")
            top, left = max(int(place["r1"]), 1), max(int(place["n1"]), 1)
            for (down, across), value in np.ndenumerate(found.value):
                if value is not EMPTY:
                    results[Cell(sheet, top + down, left + across)] = _plain(value)
    return results


def _plain(value: Any) -> Value:
    value = value.item() if hasattr(value, "item") else value
    if isinstance(value, XlError):
        return ErrorValue(str.__str__(value))
    if isinstance(value, bool):
        return value
    return float(value) if isinstance(value, int | float) else str(value)


def from_library(module: str, name: str) -> Callable[..., Any]:
    """A function of the library for arguments already checked: no blanks and no errors."""

    def call(*arguments: object) -> object:
        try:
            result = kernel(module, name)(*arguments)
        except FoundError as found:
            result = found.err
        if type(result) is str or type(result) is int:
            return result
        if hasattr(result, "item"):
            result = result.item()
        if isinstance(result, XlError):
            raise NoValueError(ErrorValue(str.__str__(result)))
        return result

    return call

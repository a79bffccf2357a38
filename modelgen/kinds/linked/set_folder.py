"""A linked set as a folder that holds the three models' workbooks."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from modelgen.errors import InputError
from modelgen.inputs.case import Case
from modelgen.inputs.model_selection import choose_model_version, year_of
from modelgen.inputs.reading import case_from, read_draft
from modelgen.kinds.catalogue import kind_named
from modelgen.kinds.linked.agreement import Setting, disagreements, require_alike
from modelgen.kinds.linked.recording import moved_since_linking
from modelgen.kinds.linked.set_inputs import LinkedSet, assemble, without_repeats
from modelgen.methodology.catalogue import LINKED_SET
from modelgen.methodology.hand_overs import CDCM, LINKED_MODELS
from modelgen.methodology.identity import COMPANY, DATA_VERSION
from modelgen.methodology.model_versions import ModelVersion
from modelgen.parsing.draft import Draft
from modelgen.parsing.text import refusal
from modelgen.progress import start_stage

_ADVICE = "Give the folder that `modelgen link` wrote, or a linked set's file."


def workbook_name(kind: str) -> str:
    return f"{kind}.xlsx"


def workbooks_in(folder: Path, advice: str = _ADVICE) -> dict[str, Path]:
    paths = {kind: folder / workbook_name(kind) for kind in LINKED_MODELS}
    if missing := [path.name for path in paths.values() if not path.exists()]:
        raise refusal(folder, f"is not a linked set: it has no {' or '.join(missing)}. {advice}")
    return paths


def read_set_folder(folder: Path, model_version: ModelVersion | None) -> LinkedSet:
    """Each workbook's own inputs. Its hand-overs are left out, to be found again."""
    paths = workbooks_in(folder)
    advance, drafts = start_stage("Reading workbooks", len(paths)), {}
    for kind, path in paths.items():
        drafts[kind] = read_draft(kind_named(kind), path, model_version)
        advance(1)
    settings = {kind: _setting(draft, model_version) for kind, draft in drafts.items()}
    require_alike(settings, "`modelgen convert linked --next-year` rolls a whole set forward.")
    chosen = choose_model_version(drafts[CDCM], model_version)
    drafts[CDCM].warnings += [*_other_names(drafts), *_typed_over(drafts)]
    return assemble(without_repeats(drafts, chosen), chosen)


def _setting(draft: Draft, asked_for: ModelVersion | None) -> Setting:
    return Setting(draft.file, year_of(draft)[0], asked_for.name if asked_for else draft.version)


def _other_names(drafts: Mapping[str, Draft]) -> Iterator[str]:
    for table in (COMPANY, DATA_VERSION):
        texts = {
            draft.file: "".join(str(each.value or "") for each in draft.entries_of(table.key))
            for draft in drafts.values()
        }
        due = texts[drafts[CDCM].file]
        for file, text in texts.items():
            if text not in ("", due):
                yield f"{file}: {table.title} is '{text}'. The set takes the CDCM's, '{due}'."


def _typed_over(drafts: Mapping[str, Draft]) -> Iterator[str]:
    cases: dict[str, Case] = {}
    for kind, draft in drafts.items():
        # A hand-over may be blank or wrong, and `assemble` reports every other fault.
        with suppress(InputError):
            cases[kind] = case_from(kind_named(kind), draft)
    for kind, draft in drafts.items():
        if kind not in cases and not draft.unentered:
            yield f"{draft.file}: its hand-over inputs are left out, and are found again."
    for case in cases.values():
        for name in moved_since_linking(case)[1]:
            yield (
                f"{case.source}: '{name}' has been typed over, and that change is left out. "
                "Make it in the model that the figure comes from."
            )
    has_no_record = any(LINKED_SET not in case.model.options for case in cases.values())
    versions = {case.model.version for case in cases.values()}
    if has_no_record and len(cases) == len(drafts) and len(versions) == 1:
        yield from disagreements(cases, choose_model_version(drafts[CDCM], None))

"""The versions that a dear test runs on."""

from modelgen.methodology.model_versions import DEFAULT_VERSION, LATEST_VERSION, MODEL_VERSIONS

# The latest has every change made since the default, so those between are left out.
TRIED_VERSIONS = (*MODEL_VERSIONS[: MODEL_VERSIONS.index(DEFAULT_VERSION) + 1], LATEST_VERSION)

from compliance.patterns import models as pattern_models  # noqa: F401  (so that Django finds them)

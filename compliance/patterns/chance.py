"""How unlikely a count is, when the rate that it is compared with is itself an estimate."""

from math import exp, lgamma


def with_allowance(rate: float, allowance: float) -> float:
    """The rate whose odds are `allowance` times as great."""
    return rate * allowance / (1 - rate + rate * allowance)


def at_least(hits: int, trials: int, rate: float, weight: float) -> float:
    """The beta-binomial's upper tail, for a `rate` learnt from `weight` cases."""
    a, b = rate * weight, (1 - rate) * weight
    terms = (
        _log_choose(trials, k) + _log_beta(a + k, b + trials - k) - _log_beta(a, b)
        for k in range(hits, trials + 1)
    )
    return min(1.0, sum(map(exp, terms)))


def _log_choose(n: int, k: int) -> float:
    return lgamma(n + 1) - lgamma(k + 1) - lgamma(n - k + 1)


def _log_beta(a: float, b: float) -> float:
    return lgamma(a) + lgamma(b) - lgamma(a + b)

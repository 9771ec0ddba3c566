"""Find the codes whose SHA-256 starts with two zero bytes, on Dask: dask_filter.py [WORKERS]

With no workers, this process does it alone. It needs the shortlex package, and `distributed`.
"""

import hashlib
import sys
from itertools import chain

import shortlex
from distributed import Client, LocalCluster

SHARDS = 16


def lucky(codes: shortlex.Words[str]) -> list[str]:
    return [code for code in codes if hashlib.sha256(code.encode()).digest()[:2] == bytes(2)]


def lucky_on_a_cluster(codes: shortlex.Words[str], workers: int) -> list[str]:
    # A shard travels as its automaton and its two ends, however many words it has.
    shards = [codes.shard(part, SHARDS) for part in range(SHARDS)]
    with (
        LocalCluster(n_workers=workers, threads_per_worker=1, dashboard_address=None) as cluster,
        Client(cluster) as client,
    ):
        return list(chain.from_iterable(client.gather(client.map(lucky, shards))))


if __name__ == "__main__":
    codes = shortlex.Language("[A-Z]{2}[0-9]{4}") - r".*(.)\1.*"
    workers = int(sys.argv[1]) if sys.argv[1:] else 2
    print(*lucky_on_a_cluster(codes, workers) if workers else lucky(codes), sep="\n")

"""Run by bench/python.bench.ts, with an empty studio database as JSON. Prints the rows of its report."""

import json
import sys
from http.client import HTTPConnection
from statistics import median
from time import perf_counter
from urllib.parse import urlsplit

from studio_client import connect

ROWS, ROUNDS = 1000, 21
LETTERS = str.maketrans("0123456789", "abcdefghij")

target = json.loads(sys.argv[1])
db = connect(**target)
acme = db.company.insert({"handle": "acme", "vat": "GB1"})
staff = db.person.insert_many(
    {"handle": str(n).translate(LETTERS), "name": f"Person {n}", "age": n % 90, "rating": n / 7, "tag": ["a", "b"]}
    for n in range(ROWS)
)
db.employment.insert_many(
    {"employer": acme, "employee": each, "salary": "1.25", "since": "2024-02-29"} for each in staff
)
connection = HTTPConnection(urlsplit(target["url"]).netloc)


def post(path, body, token=""):
    """The least that any program must do: one POST, and `json.loads`."""
    headers = {"content-type": "application/json", "authorization": f"Bearer {token}"}
    connection.request("POST", f"/v1{path}", json.dumps(body), headers)
    return json.loads(connection.getresponse().read())


def milliseconds(read):
    start = perf_counter()
    if len(read()) != ROWS:
        raise RuntimeError(f"Expected {ROWS} answers.")
    return (perf_counter() - start) * 1000


def compare(title, name):
    """Takes turns, so that a change in the machine's load falls on both alike."""
    token = post("/signin", {"username": target["username"], "password": target["password"]})["token"]
    query = db.to_typeql(lambda db: db.collection(name).find_many())
    body = {"databaseName": target["database"], "transactionType": "read", "query": query}
    reads = (db.collection(name).find_many, lambda: post("/query", body, token)["answers"])
    client, raw = map(median, zip(*([milliseconds(read) for read in reads] for _ in range(ROUNDS)), strict=True))
    return {"Read": title, "Client (ms)": client, "Raw (ms)": raw, "Ratio": client / raw}


print(json.dumps([compare("Entities", "person"), compare("Relations with their players", "employment")]))

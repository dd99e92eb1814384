"""Thirty students on one server, on loopback, for about six minutes: ``python -m benchmarks.classroom``.

Thirty browsers would swamp the machine, so the students speak Streamlit's protocol directly. A lecturer in
Chromium meanwhile uploads three years of minutes and trains the network.
"""

import asyncio
import random
import re
import tempfile
import time
from pathlib import Path

import numpy as np
import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import connect

from benchmarks.minutes import write_minutes
from benchmarks.timing import report
from pvcore.site.places import places
from tests.driver import Server, Visitor, chromium

STUDENTS, ROUNDS, ARRIVAL_S, PAUSE_S, LONGEST_S = 30, 5, 4, (3, 7), 600
ROUND_WITH_THE_LECTURER = 1
PAGES = ("", "sizing", "storage", "map", "fluctuations", "design", "pumping", "data")
SECRET_FILE = "lecturers-own"
faults = []


class Student:
    """Opens a link to a site of their own, walks through the pages, and changes the load and a price."""

    def __init__(self, server, number):
        self.server, self.number, self.times_s, self.inputs = server, number, [], {}
        site = places()[number].site
        self.query = f"lat={site.latitude_deg}&lon={site.longitude_deg}&name=Student{number}x"
        self.query += f"&lang={('en', 'fr', 'ar')[number % 3]}"

    async def act(self, socket, page, field=None, value=None):
        message = BackMsg()
        message.rerun_script.query_string, message.rerun_script.page_name = self.query, page
        if field:
            widget = next(name for name in self.inputs if field in name)
            message.rerun_script.widget_states.widgets.add(id=widget, string_value=str(value))
        start, received = time.perf_counter(), b""
        await socket.send(message.SerializeToString())
        while True:
            received += (data := await socket.recv())
            reply = ForwardMsg.FromString(data)
            element = reply.delta.new_element
            if element.HasField("exception") or (
                element.HasField("alert") and element.alert.format == element.alert.ERROR
            ):
                faults.append(f"{page}: {element}")
            if element.HasField("text_input"):
                self.inputs[element.text_input.id] = None
            if (
                reply.HasField("script_finished")
                and reply.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN
            ):
                break
        self.times_s.append(time.perf_counter() - start)
        if (
            set(re.findall(rb"Student(\d+)x", received)) != {str(self.number).encode()}
            or SECRET_FILE.encode() in received
        ):
            faults.append(f"student {self.number} did not see their own study alone on /{page}")

    async def lesson(self, pause_s, arrival_s=0, most_actions=None):
        choices = random.Random(self.number)
        actions = [(page,) for page in choices.sample(PAGES, len(PAGES))]
        actions += [
            ("sizing", "wh_day", 100 * choices.randint(5, 40)),
            ("sizing", "battery_per_kwh", choices.randint(100, 600)),
        ]
        await asyncio.sleep(choices.uniform(0, arrival_s))
        async with connect(
            f"ws://localhost:{self.server.port}/_stcore/stream",
            subprotocols=["streamlit"],
            max_size=None,
            proxy=None,
        ) as socket:
            for action in actions[:most_actions]:
                await asyncio.sleep(choices.uniform(*pause_s))
                await self.act(socket, *action)
        return self.times_s


def lecturer(server, path):
    with chromium() as browser:
        visitor = Visitor(browser, server).open("map?lolp=0.02").sees("network gives")
        visitor.go("Data").upload(path).sees(SECRET_FILE).go("Fluctuations").sees("strongest swings")


async def main(server, path):
    def memory_mb():
        return psutil.Process(server.process.pid).memory_info().rss / 1e6

    await Student(server, 999).lesson((0, 0))
    alone_s = [
        seconds for number in range(990, 996) for seconds in await Student(server, number).lesson((0.1, 0.1))
    ]
    rounds, memories_mb = [], []
    for round_number in range(ROUNDS):
        students = [
            Student(server, round_number * STUDENTS + seat).lesson(PAUSE_S, ARRIVAL_S)
            for seat in range(STUDENTS)
        ]
        heavy = [asyncio.to_thread(lecturer, server, path)] if round_number == ROUND_WITH_THE_LECTURER else []
        rounds.append(np.concatenate((await asyncio.gather(*students, *heavy))[:STUDENTS]))
        memories_mb.append(memory_mb())
    with_the_lecturer_s = rounds.pop(ROUND_WITH_THE_LECTURER)
    rush_s = await asyncio.gather(
        *(Student(server, 500 + seat).lesson((0, 0), 0, 1) for seat in range(STUDENTS))
    )
    alone_p95_s = np.quantile(alone_s, 0.95)
    report("A lone visitor's 95th-percentile response", alone_p95_s, "s")
    report(
        "Thirty visitors' 95th percentile, over that",
        np.quantile(np.concatenate(rounds), 0.95) / alone_p95_s,
        at_most=3,
    )
    report("  in the worst of those classes", max(np.quantile(one, 0.95) for one in rounds) / alone_p95_s)
    report(
        "  in a class with the upload and the training", np.quantile(with_the_lecturer_s, 0.95) / alone_p95_s
    )
    report("  the slowest response in that class", with_the_lecturer_s.max(), "s")
    report("Thirty opening new links in the same instant: the slowest", np.max(rush_s), "s")
    report(
        "Errors, or sights of another's data", len(faults) + server.log().count("Traceback"), "", at_most=0
    )
    for round_number, megabytes in enumerate(memories_mb, 1):
        report(f"Memory after {round_number * STUDENTS} students", megabytes, "MB", at_most=2000)
    print(*faults[:5], sep="\n")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, Server() as running:
        upload = write_minutes(Path(folder, f"{SECRET_FILE}.csv"), 3)
        asyncio.run(asyncio.wait_for(main(running, upload), LONGEST_S))

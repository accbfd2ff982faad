"""Creates a survey over the bus, answers it, and prints each ranking until all the answers are in one.

Needs pika, and a broker user with the role "command":
    AMQP_URL=amqp://NAME:PASSWORD@127.0.0.1:5672/ python3 client.py
"""

import json
import os
import sys
import uuid
from typing import Any

import pika

Message = dict[str, Any]

broker = pika.URLParameters(os.environ["AMQP_URL"])
channel = pika.BlockingConnection(broker).channel()
channel.confirm_delivery()

# A user may make only queues whose names start with its own. This one goes away with the connection.
queue = f"{broker.credentials.username}.{uuid.uuid4()}"
channel.queue_declare(queue, exclusive=True)
for name in ("command-accepted", "command-rejected", "ranking-computed"):
    channel.queue_bind(queue, f"steelyard.v1.{name}")
rankings: list[Message] = []


def receive() -> tuple[str, Message]:
    delivery, _, body = next(channel.consume(queue, auto_ack=True, inactivity_timeout=120))
    if delivery is None:
        sys.exit("Steelyard does not answer.")
    name, message = delivery.exchange.removeprefix("steelyard.v1."), json.loads(body)
    if name == "ranking-computed":
        rankings.append(message)
    return name, message


def send(name: str, command: Message) -> Message:
    command_id = str(uuid.uuid4())
    body = json.dumps({"commandId": command_id, **command})
    channel.basic_publish(f"steelyard.v1.{name}", "", body, pika.BasicProperties(delivery_mode=2), mandatory=True)
    while True:
        outcome, reply = receive()
        if reply.get("commandId") == command_id:
            return reply if outcome == "command-accepted" else sys.exit(reply["reason"])


survey = send("create-survey", {"title": "Lunch", "items": ["Soup", "Salad", "Stew"]})
survey_id, item = survey["surveyId"], {entry["name"]: entry["id"] for entry in survey["items"]}
expert = send("add-expert", {"surveyId": survey_id, "name": "Chef"})
answers = [{"a": item["Soup"], "b": item["Salad"], "ratio": 2}, {"a": item["Salad"], "b": item["Stew"], "ratio": 3}]
send("submit-answers", {"surveyId": survey_id, "expertId": expert["expertId"], "answers": answers})

# Events can come twice or out of order, so only a higher version counts.
version, counted = 0, 0
while counted < len(answers):
    while not rankings:
        receive()
    event = rankings.pop(0)
    if event["surveyId"] == survey_id and event["version"] > version:
        version, ranking, counted = event["version"], event["ranking"], event["ranking"]["answers"]
        print(", ".join(f"{entry['name']} {entry['weight']:.2f}" for entry in ranking["items"]) or ranking["status"])

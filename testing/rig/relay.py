"""The air of the virtual room, as a process: a sample to the microphone for each one played.

So the delay is constant, and a voice can be placed to the sample after a sound from the speaker.
Orders come as lines of JSON on stdin; each is answered with a line on stdout.
"""

import json
import queue
import subprocess
import sys
import threading

import numpy as np

RATE = 48000
BLOCK = 480
FORMAT = ["--raw", "--format=float32le", f"--rate={RATE}", "--channels=1"]
SLACK_SECONDS = 0.1  # kept in hand, so that a busy machine does not starve the microphone
NOISE = 1e-4  # a real microphone never gives exact zeros
AUDIBLE = 1e-3


def take_orders(orders):
    for line in sys.stdin:
        orders.put(json.loads(line))
    orders.put(None)


def relay(speaker, microphone, orders):
    random = np.random.default_rng(0)
    bleed, voice, waiting = 0.0, np.zeros(0), None
    microphone.write(bytes(4 * round(SLACK_SECONDS * RATE)))
    while len(played := np.frombuffer(speaker.read(4 * BLOCK), np.float32)) == BLOCK:
        while not orders.empty():
            if (order := orders.get()) is None:
                return
            bleed = order.get("bleed", bleed)
            if "voice" in order and order["after_sound"] is None:
                voice = np.load(order["voice"])
            elif "voice" in order:
                waiting = (np.load(order["voice"]), round(order["after_sound"] * RATE))
            print("done", flush=True)
        if waiting and len(audible := np.flatnonzero(np.abs(played) > AUDIBLE)):
            voice, waiting = np.pad(waiting[0], (audible[0] + waiting[1], 0)), None
        air = bleed * played + random.normal(0, NOISE, BLOCK)
        air[: len(voice)] += voice[:BLOCK]
        voice = voice[BLOCK:]
        microphone.write(air.astype(np.float32).tobytes())
        microphone.flush()


def main():
    orders = queue.Queue()
    threading.Thread(target=take_orders, args=(orders,), daemon=True).start()
    record = ["parec", "-d", "speaker.monitor", "--latency-msec=10", *FORMAT]
    play = ["pacat", "-d", "mic", "--latency-msec=80", *FORMAT]
    with (
        subprocess.Popen(record, stdout=subprocess.PIPE) as speaker,
        subprocess.Popen(play, stdin=subprocess.PIPE) as microphone,
    ):
        try:
            relay(speaker.stdout, microphone.stdin, orders)
        finally:
            speaker.kill()
            microphone.kill()


if __name__ == "__main__":
    main()

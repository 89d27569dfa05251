"""Following the list of a class's files: fetching what is new, and finding what was lost.

The list is remembered. A file's number is never given twice, so a server that still has the last
one remembered has all that came before. If not, it may have been restored, and is listed afresh.
"""

from http import HTTPStatus
from itertools import takewhile

from vocaltrainer.classroom.network import copies, outbox, removals
from vocaltrainer.classroom.network.client import Refused
from vocaltrainer.classroom.network.links import Link
from vocaltrainer.classroom.protocol import Entry, SchoolClass, file_route, forgotten, withdraws
from vocaltrainer.classroom.records import Records
from vocaltrainer.errors import VocalTrainerError

_OURS = "link_id = ? AND class_id = ?"

Label = tuple[int, str]  # a file's number and its route


class Listing:
    def __init__(self, records: Records, link: Link, school_class: SchoolClass) -> None:
        self._records, self._link, self._class = records, link, school_class
        self._key = [link.id, school_class.id]

    def fetch_new(self) -> int:
        """Fetch each file that is newer than the copy here, and return how many were news."""
        if not (entries := self._new_entries()):
            return 0
        held, news = copies.held(self._records, self._link, self._class), 0
        sql, listed = "INSERT OR REPLACE INTO listed VALUES (?, ?, ?, ?, ?)", []
        try:
            for entry in entries:
                route, revision = self._route(entry), entry.revision
                if revision is None or route not in held or held[route].revision < revision:
                    revision, is_news = self._fetch(entry)
                    news += is_news
                listed.append((sql, [*self._key, route, entry.number, revision]))
        finally:
            self._records.write(*listed)
        return news

    def queue_lost(self) -> list[str]:
        """Queue each file of ours that the server lacks, or has only in an older form.

        Return the reason for any that cannot be packed. It holds up no other.
        """
        problems = []
        sql = f"SELECT route, revision FROM listed WHERE {_OURS}"
        listed = dict(self._records.query(sql, self._key))
        queued = {e.route for e in outbox.waiting(self._records) if e.link_id == self._link.id}
        for route, copy in copies.held(self._records, self._link, self._class).items():
            is_lost = route not in listed or listed[route] < copy.revision
            try:
                if is_lost and route not in queued and copy.pack and (parcel := copy.pack()):
                    self._records.write(outbox.queueing_again(self._link, route, *parcel))
            except VocalTrainerError as error:
                problems.append(str(error))
        return problems

    def _route(self, entry: Entry) -> str:
        return file_route(self._class.id, entry.kind, entry.id, entry.pupil_id)

    def _label(self, entry: Entry) -> Label:
        return entry.number, self._route(entry)

    def _entries_after(self, last: Label | None) -> list[Entry] | None:
        """Return the entries that follow one, or None if the server no longer has it."""
        route, found = f"/classes/{self._class.id}/files?after=", list[Entry]()
        while True:
            page = self._link.client.ask("GET", f"{route}{last[0] - 1 if last else 0}", list[Entry])
            if last and last not in map(self._label, page[:1]):
                return found or None
            if not page or (last and page[-1].number <= last[0]):
                return found
            found += page[1:] if last else page
            last = self._label(page[-1])

    def _new_entries(self) -> list[Entry]:
        sql = f"SELECT number, route FROM listed WHERE {_OURS} ORDER BY number"
        remembered = self._records.query(sql, self._key)
        may_reuse_numbers = self._class.removals is None  # as release 1.0.0 does
        if remembered and not may_reuse_numbers:
            entries = self._entries_after(remembered[-1])
            if entries is not None:
                return entries
        entries, known = self._entries_after(None) or [], set(remembered)
        same = list(takewhile(known.__contains__, map(self._label, entries)))
        if stale := known.difference(same):
            sql = f"DELETE FROM listed WHERE {_OURS} AND route = ?"
            self._records.write(*((sql, [*self._key, route]) for _, route in stale))
        return entries[len(same) :]

    def _fetch(self, entry: Entry) -> tuple[float, bool]:
        """Return the file's revision, and whether it was news."""
        records, link, route = self._records, self._link, self._route(entry)
        try:
            contents = link.client.call("GET", route)
        except Refused as refusal:
            if refusal.status == HTTPStatus.NOT_FOUND:  # removed since it was listed
                return entry.revision or 0, False
            raise
        revision = entry.revision
        if revision is None:
            revision = copies.revision_of(entry.kind, contents)
        if entry.kind == "assignment" and self._is_withdrawn(entry.id, revision):
            if link.singer_id is None:
                link.client.call("DELETE", route)
            return revision, False
        return revision, copies.keep(records, link, self._class.id, entry.kind, route, contents)

    def _is_withdrawn(self, assignment_id: str, revision: float) -> bool:
        """Return whether the server has this edition only because it forgot the withdrawal."""
        ours = removals.remembered(self._records, *self._key)
        return withdraws(forgotten(ours, self._class.removals), assignment_id, revision)

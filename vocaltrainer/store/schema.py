"""The tables of the history. To change them, append a migration; never edit a released one."""

HISTORY_FILE = "history.db"

MIGRATIONS = (
    """
    CREATE TABLE singers (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        profile TEXT NOT NULL  -- a Singer as JSON
    );
    CREATE TABLE ranges (
        singer_id INTEGER NOT NULL REFERENCES singers ON DELETE CASCADE,
        created REAL NOT NULL,
        low INTEGER NOT NULL,
        high INTEGER NOT NULL
    );
    CREATE TABLE checks (
        singer_id INTEGER NOT NULL REFERENCES singers ON DELETE CASCADE,
        created REAL NOT NULL,
        quality TEXT NOT NULL  -- a VoiceCheck as JSON
    );

    -- Light rows, kept in order of singer and time, so that lists and charts read little.
    CREATE TABLE takes (
        singer_id INTEGER NOT NULL REFERENCES singers ON DELETE CASCADE,
        created REAL NOT NULL,  -- seconds since 1970, UTC
        id TEXT NOT NULL UNIQUE,
        day INTEGER NOT NULL,  -- the date where it was sung, as a proleptic Gregorian ordinal
        title TEXT NOT NULL,
        exercise_id TEXT NOT NULL,
        duration REAL NOT NULL,
        pitch_score REAL,
        rhythm_score REAL,
        overall REAL,
        tempo REAL,
        low REAL,
        high REAL,
        longest REAL,
        counts INTEGER NOT NULL,  -- whether its scores count towards progress
        comment TEXT NOT NULL,
        recovered INTEGER NOT NULL,
        has_audio INTEGER NOT NULL,
        deleted REAL,
        PRIMARY KEY (singer_id, created, id)
    ) WITHOUT ROWID;
    CREATE TABLE take_notes (
        id TEXT PRIMARY KEY REFERENCES takes (id) ON DELETE CASCADE,
        notes BLOB NOT NULL  -- an array of summary.SUNG_NOTE
    );
    CREATE TABLE take_documents (
        id TEXT PRIMARY KEY REFERENCES takes (id) ON DELETE CASCADE,
        backing TEXT,
        teacher TEXT,
        take BLOB NOT NULL  -- the Take with its exercise and result, as JSON under zlib
    );
    CREATE TABLE chores (name TEXT PRIMARY KEY)
    """,
)

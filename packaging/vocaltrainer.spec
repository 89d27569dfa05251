# PyInstaller's recipe. Run it through build.py, which prepares the environment.
import shutil
import sys
from importlib.metadata import version
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

sys.path.insert(0, SPECPATH)
from app_icon import write_icons
from contents import UNUSED_MODULES, wanted
from notices import write_notices

HERE, WORK = Path(SPECPATH), Path(workpath)
ROOT = HERE.parent
MICROPHONE_REASON = "Vocal Trainer listens to your singing to show its pitch and score each note."

found = Analysis(
    [str(HERE / "launch.py")],
    hiddenimports=[
        *collect_submodules("vocaltrainer"),  # commands, screens and engines load by name
        "kernel_cache",
        "scipy.linalg.cython_blas",  # numba's matrix products
        "scipy.linalg.cython_lapack",
    ],
    datas=[
        *collect_data_files("vocaltrainer"),
        *collect_data_files("verovio"),
        *copy_metadata("vocaltrainer"),
    ],
    excludes=UNUSED_MODULES,
)
binaries, datas = wanted(found.binaries, found.datas)
datas = [entry for entry in datas if not entry[0].endswith("direct_url.json")]  # names the checkout

write_icons(ROOT / "assets" / "icons" / "app.svg", WORK)
notices = WORK / "THIRD-PARTY-NOTICES.txt"
sources = [source for _, source, _ in (*found.scripts, *found.pure, *binaries, *datas) if source]
write_notices(sources, ROOT / "NOTICES.md", notices)
papers = [ROOT / "LICENSE", notices]

modules = PYZ(found.pure)


def program(name, *, console):
    icon = str(WORK / "vocaltrainer.ico") if sys.platform == "win32" else None
    return EXE(modules, found.scripts, exclude_binaries=True, name=name, console=console, icon=icon)


programs = [program("vocaltrainer", console=sys.platform != "darwin")]
if sys.platform == "win32":  # there, a program either prints or opens without a console
    programs.append(program("Vocal Trainer", console=False))
folder = COLLECT(*programs, binaries, datas, name="vocaltrainer")

if sys.platform == "darwin":
    BUNDLE(
        folder,
        [(paper.name, str(paper), "DATA") for paper in papers],
        name="Vocal Trainer.app",
        icon=str(WORK / "vocaltrainer.icns"),
        bundle_identifier="org.vocaltrainer.VocalTrainer",
        version=version("vocaltrainer"),
        info_plist={
            "LSApplicationCategoryType": "public.app-category.music",
            "NSHighResolutionCapable": True,
            "NSMicrophoneUsageDescription": MICROPHONE_REASON,
        },
    )
if sys.platform == "linux":
    papers += [WORK / "vocaltrainer.png", HERE / "vocaltrainer.desktop", HERE / "add-to-menu"]
for paper in papers:
    shutil.copy(paper, folder.name)

"""Runs the manual: each page's sh blocks in a folder of its own, and every csharp block against the packed library.

Usage: run_manual.py CHECKOUT PACKAGES SCRATCH, with limbsim on the path. What cannot run unattended is fenced as text.
"""
import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

checkout, packages, scratch = map(Path, sys.argv[1:])
pages = [checkout / "README.md", *sorted((checkout / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)


def run(name, folder, command):
    done = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    print(f"ok: {name}" if done.returncode == 0 else f"FAILED: {name}\n{done.stdout[-4000:]}", flush=True)
    return done.returncode == 0


def run_commands(page):
    folder = scratch / page.stem
    shutil.copytree(checkout / "scenarios", folder / "scenarios")
    passed = run(page.name, folder, ["bash", "-exc", "".join(blocks(page, "sh"))])
    shutil.rmtree(folder)
    return passed


def run_snippets():
    """The blocks make one program, in order."""
    folder = scratch / "program"
    folder.mkdir(parents=True)
    (folder / "Program.cs").write_text("".join(block for page in pages for block in blocks(page, "csharp")), encoding="utf-8")
    (folder / "program.csproj").write_text("""<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable><NuGetAudit>false</NuGetAudit></PropertyGroup>
  <ItemGroup><PackageReference Include="LimbSim.Reports" Version="*" /></ItemGroup>
</Project>""")
    # A private cache, so that no earlier build of the same version is picked up.
    cache = subprocess.check_output(["dotnet", "nuget", "locals", "global-packages", "--list"], text=True).split(": ", 1)[1].strip()
    return (run("restoring the packed library", folder, ["dotnet", "restore", "--source", packages, "--source", cache, "--packages", scratch / "cache"])
            and run("C# snippets", folder, ["dotnet", "run", "--no-restore"]))


def links_hold(page):
    text = page.read_text(encoding="utf-8")
    broken = []
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / path if path else page
        headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.M) if anchor and target.is_file() else []
        if not target.exists() or (anchor and anchor not in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]):
            broken.append(f"{path}#{anchor}")
    if broken:
        print(f"FAILED: links in {page.name}: {broken}")
    return not broken


with ThreadPoolExecutor(os.cpu_count()) as pool:
    results = [pool.submit(run_snippets), *(pool.submit(run_commands, page) for page in pages if blocks(page, "sh"))]
sys.exit(0 if all([*(result.result() for result in results), *map(links_hold, pages)]) else 1)

"""Starting a page's kernel as a copy of one process that has already imported the libraries.

Those imports would otherwise be a fifth of a build. Each page still has a process to itself, and
no page has run in the one that is copied. Only Linux can copy such a process safely.
"""

import multiprocessing
import os
import sys
from threading import Thread
from typing import Any

from jupyter_client.connect import KernelConnectionInfo
from jupyter_client.manager import KernelManager
from jupyter_client.provisioning import LocalProvisioner


def _end_with_the_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run_kernel(arguments: list[str], folder: str, environment: dict[str, str]) -> None:
    """In the copy, do what `python -m ipykernel_launcher` would."""
    from ipykernel.kernelapp import IPKernelApp

    os.setsid()  # Jupyter signals a kernel's whole process group.
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    # Under the server's method, a lock such as tqdm's would be reported as leaked at the end.
    multiprocessing.set_start_method("fork", force=True)
    Thread(target=_end_with_the_parent, daemon=True).start()
    # A kernel that knows of no parent prints advice for a person at a terminal.
    IPKernelApp.launch_instance(arguments, parent_handle=os.getppid())


class _ForkedKernel:
    """A kernel's process, with those parts of `subprocess.Popen` that Jupyter uses."""

    stdin = stdout = stderr = None

    def __init__(self, arguments: list[str], folder: str, environment: dict[str, str]) -> None:
        server = multiprocessing.get_context("forkserver")
        server.set_forkserver_preload(["damlib.publish._preload"])
        self._process = server.Process(target=_run_kernel, args=(arguments, folder, environment))
        self._process.start()
        self.pid: Any = self._process.pid

    def poll(self) -> int | None:
        return self._process.exitcode

    def wait(self) -> int | None:
        self._process.join()
        return self.poll()

    def send_signal(self, signal: int) -> None:
        os.kill(self.pid, signal)

    def kill(self) -> None:
        self._process.kill()

    def terminate(self) -> None:
        self._process.terminate()


class _ForkingProvisioner(LocalProvisioner):
    process: Any = None

    async def launch_kernel(self, cmd: list[str], **options: Any) -> KernelConnectionInfo:
        arguments = cmd[cmd.index("-f") :]  # the connection file, and any options after it
        try:
            self.process = _ForkedKernel(arguments, options.get("cwd") or ".", options["env"])
        except OSError:
            # The server needs a socket in the temporary folder, whose path may be too long for one.
            return await super().launch_kernel(cmd, **options)
        self.pid = self.pgid = self.process.pid
        return self.connection_info


def fork_the_kernel(manager: KernelManager) -> None:
    """Have `manager`, which has not yet started, fork its Python kernel where that is safe."""
    if sys.platform == "linux":
        manager.provisioner = _ForkingProvisioner(kernel_spec=manager.kernel_spec, parent=manager)

"""For a Jupyter server that forks its kernels, as a build does."""

from jupyter_server.services.kernels.kernelmanager import ServerKernelManager

from damlib.publish.kernels import fork_the_kernel


class ForkingManager(ServerKernelManager):
    async def start_kernel(self, **options):
        fork_the_kernel(self)
        # Or each cell would be written to the IPython history of whoever runs the tests.
        options["extra_arguments"] = ["--HistoryManager.hist_file=:memory:"]
        await super().start_kernel(**options)

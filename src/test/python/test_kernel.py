"""The Java kernel as the launcher sets it up."""

import pytest
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

from launcher import jdk, kernel
from launcher.notebooks.execution import NotebookError, run_cells, text_of


def test_kernel_has_the_launchers_jdk_and_settings():
    home, vectors, headless, greek = run_cells(
        [
            'System.getProperty("java.home")',
            'ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()',
            "java.awt.GraphicsEnvironment.isHeadless()",
            'System.out.print("α₂ " + "α".getBytes().length)',
        ]
    )
    assert jdk.home().samefile(text_of(home))
    assert [text_of(cell) for cell in (vectors, headless, greek)] == ["true", "true", "α₂ 2"]


def test_broken_startup_script_is_noticed(tmp_path):
    script = tmp_path / "startup.jsh"
    script.write_text("import org.tdilab.misspelt.*;\n", encoding="utf-8")
    with pytest.raises(NotebookError, match=r"(?s)kernel's start failed.*org\.tdilab\.misspelt"):
        run_cells(["1"], spec=kernel.spec({**kernel.files(), "startup.jsh": script}))


def test_interrupt_stops_a_busy_cell_and_keeps_the_variables(tmp_path):
    kernel.write(kernel.in_checkout(), tmp_path / "java")
    manager = KernelManager(
        kernel_name="java", kernel_spec_manager=KernelSpecManager(kernel_dirs=[str(tmp_path)])
    )
    manager.start_kernel()
    client = manager.client()
    client.start_channels()
    printed = []

    def interrupt_once_running(message):
        if message["msg_type"] == "stream":
            printed.append(message["content"]["text"])
            if printed == ["running\n"]:
                manager.interrupt_kernel()

    def execute(code):
        reply = client.execute_interactive(code, timeout=60, output_hook=interrupt_once_running)
        return reply["content"]["status"]

    try:
        client.wait_for_ready(timeout=120)
        assert execute("int kept = 42;") == "ok"
        busy = '{ System.out.print("running\\n"); while (true) { Thread.sleep(10); } }'
        assert execute(busy) == "error"
        assert execute("System.out.print(kept)") == "ok"
        assert printed[-1] == "42"
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)

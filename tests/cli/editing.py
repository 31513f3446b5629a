"""A running `lutc edit`, and requests to it."""
import http.client
import json
import signal
import subprocess
import urllib.parse

from harness import LUTC


class Editor:
    def __init__(self, folder, *arguments, program=LUTC):
        command = [program, "edit", "--no-browser", *map(str, arguments)]
        self.process = subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True)
        self.url = self.process.stdout.readline().strip()
        parts = urllib.parse.urlsplit(self.url)
        self.port, self.token = parts.port, parts.query.removeprefix("token=")

    def send(self, path, body=None, **headers):
        """The status and the body of the answer."""
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        try:
            connection.request("GET" if body is None else "POST", path, body, headers)
            response = connection.getresponse()
            return response.status, response.read()
        finally:
            connection.close()

    def ask(self, action, **request):
        status, body = self.send(f"/{self.token}/{action}", json.dumps(request))
        assert status == 200, body
        return json.loads(body)

    def stop(self):
        """The exit status, and what else it printed."""
        if self.process.poll() is None:
            self.process.send_signal(signal.SIGINT)
            self.printed = self.process.communicate(timeout=60)[0]
        return self.process.returncode

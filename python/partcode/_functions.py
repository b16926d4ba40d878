"""The public names of the package."""

from ._catalog import Catalog as Catalog
from ._catalog import Commands
from ._errors import ArgumentError as ArgumentError
from ._errors import Error as Error
from ._native import __version__ as __version__

_commands = Commands()

bom = _commands.bom
check = _commands.check
check_many = _commands.check_many
cross = _commands.cross
diff = _commands.diff
explain = _commands.explain
lint = _commands.lint
machine = _commands.machine
options = _commands.options
order = _commands.order
select = _commands.select
size = _commands.size

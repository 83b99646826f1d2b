# Checks the syntax of a script, and prints three lines: the real interpreter, the names of its own
# modules, and LINE:NAME for each other module that the script always imports.
import ast, pkgutil, sys

sys.tracebacklimit = 0
text = open(sys.argv[1], "rb").read()
compile(text, sys.argv[1], "exec")
own = getattr(sys, "stdlib_module_names", None)
own = own or sys.builtin_module_names + tuple(it[1] for it in pkgutil.iter_modules())
imports = []
for node in ast.parse(text).body:
    if isinstance(node, ast.Import):
        imports += [(node.lineno, it.name.split(".")[0]) for it in node.names]
    elif isinstance(node, ast.ImportFrom) and not node.level:
        imports.append((node.lineno, node.module.split(".")[0]))

# A version manager's wrapper would add its own time and memory to every test.
lines = [sys.executable, " ".join(own), " ".join("%d:%s" % it for it in imports if it[1] not in own)]
sys.stdout.buffer.write("\n".join(lines).encode())

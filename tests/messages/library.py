# error: JSONDecodeError
import json
json.loads('x')  # HERE

# error: outside the list
import threading
def main():
    [][1]  # HERE
threading.Thread(target=main).start()

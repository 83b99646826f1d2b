// error: recursion
function f(n: longint): longint;
begin
  f := f(n) + 1; // HERE
end;
begin halt(f(0)) end.

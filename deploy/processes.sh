# shellcheck shell=bash
# Starts and stops background processes. The caller sets $state to the folder for their ids and logs.

: "${state:?}"

fail() {
  echo "$*" >&2
  exit 1
}

# A process is known by its id and its start time together, because an id is reused after a reboot.
is_running() {
  local pid started
  [[ -f $state/$1.pid ]] && read -r pid started <"$state/$1.pid" || return 1
  [[ $(started_at "$pid") == "$started" && $(ps -o stat= -p "$pid") != Z* ]]
}

started_at() {
  local fields
  read -ra fields 2>/dev/null <"/proc/$1/stat" && echo "${fields[21]}"
}

is_listening() {
  (: <>"/dev/tcp/127.0.0.1/$1") 2>/dev/null
}

# launch NAME PORT COMMAND...
launch() {
  local name=$1 port=$2
  shift 2
  is_running "$name" && return
  is_listening "$port" && fail "Cannot start $name: something else is listening on port $port."
  setsid "$@" </dev/null >>"$state/$name.log" 2>&1 &
  echo "$! $(started_at $!)" >"$state/$name.pid"
}

# await NAME COMMAND...: waits until the command succeeds.
await() {
  local name=$1 deadline=$((SECONDS + 120))
  shift
  until "$@" >/dev/null 2>&1; do
    if ! is_running "$name" || ((SECONDS > deadline)); then
      tail -n 15 "$state/$name.log" >&2
      fail "$name did not start. Its log is $state/$name.log."
    fi
    sleep 0.2
  done
}

# halt NAME [SIGNAL]: asks the process to stop, and kills its group if it has not after 30 seconds.
halt() {
  local pid deadline=$((SECONDS + 30))
  if is_running "$1"; then
    read -r pid _ <"$state/$1.pid"
    kill "-${2:-TERM}" "$pid"
    while is_running "$1"; do
      ((SECONDS < deadline)) || kill -KILL -- "-$pid"
      sleep 0.1
    done
  fi
  rm -f "$state/$1.pid"
}

# secret NAME: a random value that stays the same for this folder.
secret() {
  [[ -s $state/$1 ]] || (umask 077 && od -An -N24 -tx1 /dev/urandom | tr -d ' \n' >"$state/$1")
  cat "$state/$1"
}

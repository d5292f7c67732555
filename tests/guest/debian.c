// SPDX-License-Identifier: GPL-2.0-only
#include <sched.h>
#include <sys/mount.h>

#include "debian.h"
#include "guest.h"

pid_t start_bash(const char *script)
{
	static char * const environment[] = { "PATH=/bin:/usr/bin", "LANG=C.UTF-8", NULL };
	pid_t pid;

	if (access("/debian", F_OK))
		test_skip("this guest has none of Debian's programs");

	pid = fork();
	CHECK_OK(pid);
	if (pid)
		return pid;

	CHECK_OK(unshare(CLONE_NEWNS));
	CHECK_OK(mount("/dev", "/debian/dev", NULL, MS_BIND, NULL));
	CHECK_OK(chroot("/debian"));
	CHECK_OK(chdir("/"));
	CHECK_OK(dup2(OPENED(open("/dev/null", O_RDONLY | O_CLOEXEC)), STDIN_FILENO));
	execle("/bin/bash", "bash", "-ec", script, NULL, environment);
	FAIL("cannot run bash: %s", strerror(errno));
}

void bash(const char *script)
{
	CHECK_EQ(finish(start_bash(script)), 0);
}

// The last release that runs on Java 17.
//DEPS com.puppycrawl.tools:checkstyle:12.3.1

// The last release that runs on Java 17.
//DEPS com.google.googlejavaformat:google-java-format:1.28.0

// The libraries that ship with Rechenwerk.
//DEPS org.asciidoctor:asciidoctorj:3.0.1
//DEPS org.asciidoctor:asciidoctorj-pdf:2.3.23
//DEPS org.asciidoctor:asciidoctorj-epub3:2.2.0
// Only for the DejaVu fonts in it.
//DEPS net.sf.jasperreports:jasperreports-fonts:7.1.1
//DEPS io.github.java-diff-utils:java-diff-utils:4.18
//DEPS info.picocli:picocli:4.7.7
//DEPS org.jline:jline-reader:4.6.0
//DEPS org.jsoup:jsoup:1.21.2
//DEPS com.google.code.gson:gson:2.13.2
//DEPS org.webjars.npm:lunr:2.3.9
//DEPS org.webjars.npm:ace-builds:1.41.0
//DEPS org.teavm:teavm-tooling:0.16.0
//DEPS org.teavm:teavm-classlib:0.16.0
// TeaVM's annotations refer to these.
//DEPS org.jetbrains:annotations:26.1.0

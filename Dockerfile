ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-17
ARG RUNTIME_IMAGE=eclipse-temurin:17-jre

# The jar is the same for every architecture, so it is built without emulation.
FROM --platform=$BUILDPLATFORM ${BUILD_IMAGE} AS build
ARG VERSION=1.0.0-SNAPSHOT
COPY pom.xml /build/
COPY src/main /build/src/main
RUN mvn --batch-mode --quiet --file /build/pom.xml -Dquick -Dmaven.test.skip -Drevision="${VERSION}" package
COPY scripts/list-classes /build/scripts/
COPY examples/lending /build/examples/lending
COPY src/test/resources/golden /build/src/test/resources/golden
RUN /build/scripts/list-classes /build/target/crc-bot.jar > /build/target/classes.list

# No USER and no WORKDIR: the runner sets the folder, and its files belong to root.
FROM ${RUNTIME_IMAGE} AS crc-bot
ENV LC_ALL=C.UTF-8
COPY --from=build /build/target/crc-bot.jar /build/target/classes.list /opt/crc-bot/
COPY config/jvm.options LICENSE /opt/crc-bot/
# An archive fits only the JVM that made it, so it is made in this stage.
RUN java -Xshare:dump -Xlog:disable -XX:SharedClassListFile=/opt/crc-bot/classes.list \
    -XX:SharedArchiveFile=/opt/crc-bot/crc-bot.jsa -cp /opt/crc-bot/crc-bot.jar
# The exec form, since a shell would drop inputs such as INPUT_MAX-SUGGESTIONS.
ENTRYPOINT ["java", "@/opt/crc-bot/jvm.options", "-XX:SharedArchiveFile=/opt/crc-bot/crc-bot.jsa", "-jar", "/opt/crc-bot/crc-bot.jar"]
CMD ["action"]
